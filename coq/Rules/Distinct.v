(** The distinct keys of a loop or of a concatenation. *)
From Coq Require Import Lia.
From FFL Require Export Rules.Loops Rules.Keys.

(** The keys that a loop adds to a table: the first premise of [group_by_key]. *)
Lemma keys_loop {A} t n f (s : list (value t * A)) g :
  (forall i, within i n = true -> forall s, keys (f s i) = fold (insert t) (keys s) (g i)) ->
  keys (loop n f s) = fold (insert t) (keys s) (big (joined (value t)) n g).
Proof.
  intros Hkeys. rewrite fold_joined. exact (loop_project keys n f (fun ks i => fold (insert t) ks (g i)) s Hkeys).
Qed.

Lemma distinct_filter t p xs : distinct t (filter p xs) = filter p (distinct t xs).
Proof.
  induction xs as [|x xs IH] using rev_ind; [reflexivity|]. rewrite distinct_snoc, !filter_app, <- IH. cbn [filter].
  destruct (p x) eqn:Hp.
  - rewrite distinct_snoc. replace (member t x (filter p xs)) with (member t x xs).
    + destruct (member t x xs); cbn [ite filter]; now rewrite ?Hp.
    + apply bool_ext; rewrite !member_in, filter_In; tauto.
  - destruct (member t x xs); cbn [ite filter]; now rewrite ?Hp, !app_nil_r.
Qed.

(** * Keys that are made of loop indices *)
Lemma distinct_app t xs ys :
  distinct t (xs ++ ys) = distinct t xs ++ filter (fun y => negb (member t y xs)) (distinct t ys).
Proof.
  induction ys as [|y ys IH] using rev_ind; [cbn; now rewrite !app_nil_r|].
  rewrite app_assoc, !distinct_snoc, IH, filter_app, <- app_assoc. do 2 f_equal.
  unfold member at 1. rewrite forallb_app, negb_andb. fold (member t y xs) (member t y ys).
  destruct (member t y ys); cbn [ite filter]; now destruct (member t y xs).
Qed.

Lemma filter_constant {A} (p : A -> bool) b xs : (forall x, In x xs -> p x = b) -> filter p xs = ite b xs [].
Proof.
  induction xs as [|x xs IH]; intros Hp; [now destruct b|]. cbn [filter].
  rewrite Hp, IH by auto with datatypes. now destruct b.
Qed.

Lemma in_joined {A} (x : A) n g : In x (big (joined A) n g) -> exists i, 0 <= i < n /\ In x (g i).
Proof.
  induction n as [n Hn|n Hn IH] using bound_ind; [now rewrite big_empty|]. rewrite big_succ by easy.
  intros [(i & Hi & Hx)%IH|Hx]%in_app_or; [exists i|exists n]; (split; [lia|exact Hx]).
Qed.

Lemma distinct_repeated t n xs : distinct t (big (joined (value t)) n (fun _ => xs)) = ite (0 <? n) (distinct t xs) [].
Proof.
  destruct (Z.ltb_spec 0 n) as [Hn|Hn]; [|now rewrite big_empty]. rewrite big_first by now apply Z.ltb_lt.
  cbn [op joined ite]. rewrite distinct_app, (filter_constant _ false); [apply app_nil_r|].
  intros x (i & _ & Hx%member_in)%in_distinct%in_joined. now rewrite Hx.
Qed.

Lemma distinct_disjoint t n g :
  (forall i, within i n = true -> forall j, within j i = true ->
     forallb (fun x => negb (member t x (g j))) (g i) = true) ->
  distinct t (big (joined (value t)) n g) = big (joined (value t)) n (fun i => distinct t (g i)).
Proof.
  induction n as [n Hn|n Hn IH] using bound_ind; intros Hapart; [now rewrite !big_empty|].
  rewrite !big_succ by easy. cbn [op joined]. rewrite distinct_app, IH, (filter_constant _ true); [reflexivity| |].
  - intros x Hx%(proj1 (in_distinct _ _ _)). apply negb_true_iff, not_true_is_false.
    intros (j & Hj & Hearlier%member_in)%member_in%in_joined.
    assert (Hall := Hapart n ltac:(apply within_iff; lia) j ltac:(apply within_iff; lia)).
    apply forallb_forall with (x := x) in Hall; [|exact Hx]. now rewrite Hearlier in Hall.
  - intros i Hi%within_iff. apply Hapart, within_iff. lia.
Qed.
