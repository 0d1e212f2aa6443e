(** The tactics that close the arithmetic leaves of a proof: [int_linear], [rat_linear], [int_ring], [rat_ring].
    Each proves a goal [forall x1 x2 ..., c1 = true -> ... -> cn = true -> l = r].
    A step holds hundreds of leaves, so a goal is quoted once and translated by computation, never by rewriting. *)
From Coq Require Import Lia Lqa.
From FFL Require Import Theory.Total.

(** The caches would cost more than they save, and leave files behind. *)
#[global] Unset Lia Cache.
#[global] Unset Nra Cache.

Module Leaf.
  (** * Formulas over any kind of comparison *)
  Inductive formula (C : Type) :=
  | Yes | No | Compare (c : C) | Opaque (b : bool)
  | Neg (p : formula C) | Conj (p q : formula C) | Disj (p q : formula C) | Choice (p q r : formula C).
  Arguments Yes {C}. Arguments No {C}. Arguments Compare {C}. Arguments Opaque {C}.
  Arguments Neg {C}. Arguments Conj {C}. Arguments Disj {C}. Arguments Choice {C}.

  Inductive goal (C : Type) := Given (p : formula C) (g : goal C) | Same (p q : formula C).
  Arguments Given {C}. Arguments Same {C}.

  Section Meaning.
    Context {C : Type} (test : C -> bool) (fact : C -> Prop).

    Fixpoint truth (p : formula C) : bool :=
      match p with
      | Yes => true
      | No => false
      | Compare c => test c
      | Opaque b => b
      | Neg p => negb (truth p)
      | Conj p q => truth p && truth q
      | Disj p q => truth p || truth q
      | Choice p q r => ite (truth p) (truth q) (truth r)
      end.

    Fixpoint holds (p : formula C) : Prop :=
      match p with
      | Yes => True
      | No => False
      | Compare c => fact c
      | Opaque b => Is_true b
      | Neg p => ~ holds p
      | Conj p q => holds p /\ holds q
      | Disj p q => holds p \/ holds q
      | Choice p q r => (holds p -> holds q) /\ (holds p \/ holds r)
      end.

    Fixpoint stated (g : goal C) : Prop :=
      match g with
      | Given p g => truth p = true -> stated g
      | Same p q => truth p = truth q
      end.

    Fixpoint translated (g : goal C) : Prop :=
      match g with
      | Given p g => holds p -> translated g
      | Same p Yes => holds p
      | Same p q => holds p <-> holds q
      end.

    Context (test_fact : forall c, reflect (fact c) (test c)).

    Lemma truth_holds p : reflect (holds p) (truth p).
    Proof.
      induction p as [| |c|b|p Hp|p Hp q Hq|p Hp q Hq|p Hp q Hq r Hr]; cbn [truth holds].
      - now constructor.
      - now constructor.
      - apply test_fact.
      - destruct b; now constructor.
      - destruct Hp; constructor; auto.
      - destruct Hp, Hq; constructor; tauto.
      - destruct Hp, Hq; constructor; tauto.
      - destruct Hp; [destruct Hq|destruct Hr]; constructor; tauto.
    Qed.

    Lemma translate g : translated g -> stated g.
    Proof.
      induction g as [p g IH|p q]; intros H.
      - cbn in *. destruct (truth_holds p); [auto|discriminate].
      - assert (Hiff : holds p <-> holds q) by (destruct q; try exact H; now split).
        cbn. destruct (truth_holds p), (truth_holds q); tauto.
    Qed.
  End Meaning.

  (** * Comparisons of integers, as they stand *)
  Inductive comparison (T : Type) := Le (x y : T) | Lt (x y : T) | Eq (x y : T).
  Arguments Le {T}. Arguments Lt {T}. Arguments Eq {T}.

  Definition int_test (c : comparison Z) : bool :=
    match c with Le x y => x <=? y | Lt x y => x <? y | Eq x y => x =? y end.
  Definition int_fact (c : comparison Z) : Prop :=
    match c with Le x y => x <= y | Lt x y => x < y | Eq x y => x = y end.

  Lemma by_integers g : translated int_fact g -> stated int_test g.
  Proof. apply translate. intros [x y|x y|x y]; [apply Z.leb_spec0|apply Z.ltb_spec0|apply Z.eqb_spec]. Qed.

  (** * Comparisons of integers and of rationals, read in [Q] *)
  Inductive int :=
  | IAtom (z : Z) | ILit (z : Z) | IOpp (x : int) | IAdd (x y : int) | ISub (x y : int) | IMul (x y : int).
  Inductive rat :=
  | RAtom (q : Qc) | RLit (q : Q) | RInt (x : int)
  | ROpp (x : rat) | RAdd (x y : rat) | RSub (x y : rat) | RMul (x y : rat).

  Fixpoint int_value (e : int) : Z :=
    match e with
    | IAtom z | ILit z => z
    | IOpp x => - int_value x
    | IAdd x y => int_value x + int_value y
    | ISub x y => int_value x - int_value y
    | IMul x y => int_value x * int_value y
    end.

  Fixpoint int_image (e : int) : Q :=
    match e with
    | IAtom z => inject_Z z
    | ILit z => z # 1
    | IOpp x => - int_image x
    | IAdd x y => int_image x + int_image y
    | ISub x y => int_image x - int_image y
    | IMul x y => int_image x * int_image y
    end%Q.

  Fixpoint rat_value (e : rat) : Qc :=
    match e with
    | RAtom q => q
    | RLit q => Q2Qc q
    | RInt x => to_rat (int_value x)
    | ROpp x => - rat_value x
    | RAdd x y => rat_value x + rat_value y
    | RSub x y => rat_value x - rat_value y
    | RMul x y => rat_value x * rat_value y
    end%Qc.

  Fixpoint rat_image (e : rat) : Q :=
    match e with
    | RAtom q => this q
    | RLit q => q
    | RInt x => int_image x
    | ROpp x => - rat_image x
    | RAdd x y => rat_image x + rat_image y
    | RSub x y => rat_image x - rat_image y
    | RMul x y => rat_image x * rat_image y
    end%Q.

  Lemma int_image_value e : int_image e = inject_Z (int_value e).
  Proof.
    induction e as [z|z|x Hx|x Hx y Hy|x Hx y Hy|x Hx y Hy]; cbn [int_image int_value];
      unfold Z.sub; now rewrite ?Hx, ?Hy, ?inject_Z_plus.
  Qed.

  Lemma rat_image_value e : (rat_value e == rat_image e)%Q.
  Proof.
    induction e as [q|q|x|x Hx|x Hx y Hy|x Hx y Hy|x Hx y Hy]; [reflexivity|apply (Qeq_trans _ _ _ (Qred_correct _))..].
    - reflexivity.
    - cbn [rat_image]. now rewrite int_image_value.
    - now apply Qopp_comp.
    - now apply Qplus_comp.
    - apply Qplus_comp; [exact Hx|]. apply (Qeq_trans _ _ _ (Qred_correct _)). now apply Qopp_comp.
    - now apply Qmult_comp.
  Qed.

  Lemma by_images x y : (rat_image x == rat_image y)%Q -> rat_value x = rat_value y.
  Proof. intros H. apply Qc_is_canon. now rewrite !rat_image_value. Qed.

  Inductive mixed := Ints (c : comparison int) | Rats (c : comparison rat).

  Definition mixed_test (c : mixed) : bool :=
    match c with
    | Ints (Le x y) => int_value x <=? int_value y
    | Ints (Lt x y) => int_value x <? int_value y
    | Ints (Eq x y) => int_value x =? int_value y
    | Rats (Le x y) => rat_leb (rat_value x) (rat_value y)
    | Rats (Lt x y) => rat_ltb (rat_value x) (rat_value y)
    | Rats (Eq x y) => Qc_eq_bool (rat_value x) (rat_value y)
    end.

  Definition mixed_fact (c : mixed) : Prop :=
    match c with
    | Ints (Le x y) => int_image x <= int_image y
    | Ints (Lt x y) => int_image x < int_image y
    | Ints (Eq x y) => int_image x == int_image y
    | Rats (Le x y) => rat_image x <= rat_image y
    | Rats (Lt x y) => ~ rat_image y <= rat_image x
    | Rats (Eq x y) => rat_image x == rat_image y
    end%Q.

  Lemma by_rationals g : translated mixed_fact g -> stated mixed_test g.
  Proof.
    assert (Hle : forall x y, reflect (rat_image x <= rat_image y)%Q (rat_leb (rat_value x) (rat_value y))).
    { intros x y. apply iff_reflect. unfold rat_leb.
      rewrite (Qleb_comp _ _ (rat_image_value x) _ _ (rat_image_value y)). symmetry. apply Qle_bool_iff. }
    apply translate. intros [[x y|x y|x y]|[x y|x y|x y]]; cbn [mixed_fact mixed_test].
    - rewrite !int_image_value, <- Zle_Qle. apply Z.leb_spec0.
    - rewrite !int_image_value, <- Zlt_Qlt. apply Z.ltb_spec0.
    - rewrite !int_image_value. unfold Qeq; cbn. rewrite !Z.mul_1_r. apply Z.eqb_spec.
    - apply Hle.
    - unfold rat_ltb. destruct (Hle y x); constructor; auto.
    - unfold Qc_eq_bool. destruct Qc_eq_dec as [Heq|Hne]; constructor.
      + now rewrite <- !rat_image_value, Heq.
      + intros Heq. now apply Hne, by_images.
  Qed.

  (** The kernel checks a quotation by running these, and must leave the arithmetic itself folded. *)
  #[global] Strategy expand [
    truth holds stated translated int_test int_fact mixed_test mixed_fact int_value int_image rat_value rat_image
  ].

  (** * Quotation. It builds untyped terms, so that the result is checked only once. *)
  Ltac quote_int e :=
    lazymatch e with
    | Z.add ?x ?y => let x := quote_int x in let y := quote_int y in uconstr:(IAdd x y)
    | Z.mul ?x ?y => let x := quote_int x in let y := quote_int y in uconstr:(IMul x y)
    | Z.sub ?x ?y => let x := quote_int x in let y := quote_int y in uconstr:(ISub x y)
    | Z.opp ?x => let x := quote_int x in uconstr:(IOpp x)
    | Z0 => uconstr:(ILit e)
    | Zpos _ => uconstr:(ILit e)
    | Zneg _ => uconstr:(ILit e)
    | _ => uconstr:(IAtom e)
    end.

  Ltac quote_rat e :=
    lazymatch e with
    | Qcplus ?x ?y => let x := quote_rat x in let y := quote_rat y in uconstr:(RAdd x y)
    | Qcmult ?x ?y => let x := quote_rat x in let y := quote_rat y in uconstr:(RMul x y)
    | Qcminus ?x ?y => let x := quote_rat x in let y := quote_rat y in uconstr:(RSub x y)
    | Qcopp ?x => let x := quote_rat x in uconstr:(ROpp x)
    | Q2Qc ?q => uconstr:(RLit q)
    | to_rat ?x => let x := quote_int x in uconstr:(RInt x)
    | _ => uconstr:(RAtom e)
    end.

  Ltac int_comparison b :=
    lazymatch b with
    | Z.leb ?x ?y => uconstr:(Compare (Le x y))
    | Z.ltb ?x ?y => uconstr:(Compare (Lt x y))
    | Z.eqb ?x ?y => uconstr:(Compare (Eq x y))
    | within ?i ?n => uconstr:(Conj (Compare (Le 0 i)) (Compare (Lt i n)))
    | _ => uconstr:(Opaque b)
    end.

  Ltac mixed_comparison b :=
    lazymatch b with
    | rat_leb ?x ?y => let x := quote_rat x in let y := quote_rat y in uconstr:(Compare (Rats (Le x y)))
    | rat_ltb ?x ?y => let x := quote_rat x in let y := quote_rat y in uconstr:(Compare (Rats (Lt x y)))
    | Qc_eq_bool ?x ?y => let x := quote_rat x in let y := quote_rat y in uconstr:(Compare (Rats (Eq x y)))
    | Z.leb ?x ?y => let x := quote_int x in let y := quote_int y in uconstr:(Compare (Ints (Le x y)))
    | Z.ltb ?x ?y => let x := quote_int x in let y := quote_int y in uconstr:(Compare (Ints (Lt x y)))
    | Z.eqb ?x ?y => let x := quote_int x in let y := quote_int y in uconstr:(Compare (Ints (Eq x y)))
    | within ?i ?n =>
        let i := quote_int i in let n := quote_int n in
        uconstr:(Conj (Compare (Ints (Le (ILit 0) i))) (Compare (Ints (Lt i n))))
    | _ => uconstr:(Opaque b)
    end.

  Ltac quote_formula leaf b :=
    lazymatch b with
    | true => uconstr:(Yes)
    | false => uconstr:(No)
    | negb ?p => let p := quote_formula leaf p in uconstr:(Neg p)
    | andb ?p ?q => let p := quote_formula leaf p in let q := quote_formula leaf q in uconstr:(Conj p q)
    | orb ?p ?q => let p := quote_formula leaf p in let q := quote_formula leaf q in uconstr:(Disj p q)
    | ite ?p ?q ?r =>
        let p := quote_formula leaf p in let q := quote_formula leaf q in let r := quote_formula leaf r in
        uconstr:(Choice p q r)
    | _ => leaf b
    end.

  Ltac quote_goal leaf G :=
    lazymatch G with
    | ?p = true -> ?G => let p := quote_formula leaf p in let g := quote_goal leaf G in uconstr:(Given p g)
    | ?p = ?q => let p := quote_formula leaf p in let q := quote_formula leaf q in uconstr:(Same p q)
    end.

  Ltac intro_variables :=
    lazymatch goal with
    | |- _ = _ -> _ => idtac
    | |- forall _, _ => intro; intro_variables
    | |- _ => idtac
    end.

  Ltac through theorem leaf :=
    intro_variables;
    lazymatch goal with |- ?G => let g := quote_goal leaf G in simple notypeclasses refine (theorem g _) end.
End Leaf.

(** Linear arithmetic on integers. Products are expanded, and each monomial is an unknown. *)
Ltac int_linear :=
  Leaf.through Leaf.by_integers Leaf.int_comparison;
  cbv [Leaf.translated Leaf.holds Leaf.int_fact];
  lia.

(** The same over the rationals, where integers count as rationals. *)
Ltac rat_linear :=
  Leaf.through Leaf.by_rationals Leaf.mixed_comparison;
  cbv [Leaf.translated Leaf.holds Leaf.mixed_fact Leaf.rat_image Leaf.int_image];
  lra.

(** Identities of polynomials. [lia] and [lra] expand them faster than [ring] does. *)
Ltac int_ring := intros; lazymatch goal with |- ?l = ?r => change (@eq Z l r) end; lia.

Ltac rat_ring :=
  intros;
  lazymatch goal with |- ?l = ?r =>
    let l := Leaf.quote_rat l in let r := Leaf.quote_rat r in simple notypeclasses refine (Leaf.by_images l r _)
  end;
  cbv [Leaf.rat_image Leaf.int_image];
  lra.
