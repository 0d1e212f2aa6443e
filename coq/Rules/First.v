(** The first and the last index that passes a test, and loops that turn on it. *)
From Coq Require Import Lia.
From FFL Require Export Rules.Loops.

(** It is [n] if no index below [n] passes. *)
Definition first_index (n : Z) (p : Z -> bool) : Z := fold Z.min n (big (joined Z) n (fun i => ite (p i) [i] [])).

Lemma in_hits p n k : In k (big (joined Z) n (fun i => ite (p i) [i] [])) <-> 0 <= k < n /\ p k = true.
Proof.
  induction n as [n Hn|n Hn IH] using bound_ind; [rewrite big_empty by easy; cbn; lia|].
  rewrite big_succ by easy. cbn [op joined]. rewrite in_app_iff, IH. destruct (Z.eq_dec n k) as [->|Hk].
  - destruct (p k); cbn; intuition (discriminate || lia).
  - destruct (p n); cbn; intuition lia.
Qed.

Lemma first_index_spec n p :
  Z.min 0 n <= first_index n p <= n /\
  (forall i, 0 <= i < first_index n p -> p i = false) /\ (first_index n p < n -> p (first_index n p) = true).
Proof.
  pose (hits := big (joined Z) n (fun i => ite (p i) [i] [])).
  assert (Hspec : (first_index n p <=? n) && forallb (Z.leb (first_index n p)) hits &&
                  ((first_index n p =? n) || member TInt (first_index n p) hits) = true)
    by exact (min_spec OnInt n hits).
  apply andb_prop in Hspec as [[Hle%Z.leb_le Hleast]%andb_prop Hmet]. rewrite forallb_forall in Hleast.
  assert (Hhit : first_index n p = n \/ 0 <= first_index n p < n /\ p (first_index n p) = true).
  { apply orb_prop in Hmet as [Hn%Z.eqb_eq|Hin%(member_in TInt)%in_hits]; auto. }
  split; [lia|]. split; [|intuition lia]. intros i Hi. apply not_true_is_false. intros Hp.
  assert (Hin : In i hits) by (apply in_hits; split; [lia|exact Hp]). apply Hleast, Z.leb_le in Hin. lia.
Qed.

Lemma first_unique n p k :
  Z.min 0 n <= k <= n -> (forall i, 0 <= i < k -> p i = false) -> (k < n -> p k = true) -> first_index n p = k.
Proof.
  intros Hk Hmiss Hhit. destruct (first_index_spec n p) as (Hrange & Hearlier & Hfirst).
  destruct (Z.lt_total (first_index n p) k) as [Hless|[Hsame|Hmore]]; [|exact Hsame|].
  - rewrite Hmiss in Hfirst by lia. discriminate Hfirst. lia.
  - rewrite Hearlier in Hhit by lia. discriminate Hhit. lia.
Qed.

Lemma first_cong n p q : (forall i, within i n = true -> p i = q i) -> first_index n p = first_index n q.
Proof. intros H. unfold first_index. f_equal. apply big_cong. now intros i ->%H. Qed.

Lemma first_none n : first_index n (fun _ => false) = n.
Proof. apply first_unique; easy || lia. Qed.

Lemma first_bounds n p : (Z.min 0 n <=? first_index n p) && (first_index n p <=? n) = true.
Proof. destruct (first_index_spec n p) as [[Hlow%Z.leb_le Hhigh%Z.leb_le] _]. now apply and_intro. Qed.

Lemma none_before_first n p : big every (first_index n p) (fun i => negb (p i)) = true.
Proof. apply every_intro. intros i Hi%within_iff. now apply negb_true_iff, (first_index_spec n p). Qed.

Lemma none_iff_first n p : big every n (fun i => negb (p i)) = (n <=? first_index n p).
Proof.
  destruct (first_index_spec n p) as (Hrange & _ & Hhit). destruct (Z.leb_spec n (first_index n p)) as [Hnone|Hless].
  - replace n with (first_index n p) at 1 by lia. apply none_before_first.
  - apply not_true_is_false. intros Hall. assert (Hmiss := every_elim _ _ (first_index n p) Hall). cbn beta in Hmiss.
    rewrite Hhit in Hmiss by easy. destruct (within_spec (first_index n p) n); [discriminate|lia].
Qed.

Lemma first_spec n p :
  let first := first_index n p in
  let none := big every n (fun i => negb (p i)) in
  (none || within first n && p first) && ((n <=? first) || p first && negb none) = true.
Proof.
  cbv zeta. rewrite none_iff_first. destruct (first_index_spec n p) as (Hrange & _ & Hhit).
  destruct (Z.leb_spec n (first_index n p)); [reflexivity|]. rewrite Hhit by easy.
  destruct (within_spec (first_index n p) n); [reflexivity|lia].
Qed.

Lemma first_after n p :
  first_index n (fun i => negb (big every i p)) = Z.min n (first_index n (fun i => negb (p i)) + 1).
Proof.
  destruct (first_index_spec n (fun i => negb (p i))) as (Hrange & Hearlier & Hhit).
  set (first := first_index n (fun i => negb (p i))) in *. apply first_unique; [lia| |].
  - intros i Hi. apply negb_false_iff, every_intro. intros j Hj%within_iff. apply negb_false_iff, Hearlier. lia.
  - intros Hless. apply negb_true_iff, not_true_is_false.
    intros Hall. rewrite (every_at _ _ first Hall) in Hhit by (apply within_iff; lia). discriminate Hhit. lia.
Qed.

Lemma get_first {A} (d : A) n g :
  get d (big (joined A) n g) 0 =
  ite (big every n (fun i => negb (0 <? len (g i)))) d (get d (g (first_index n (fun i => 0 <? len (g i)))) 0).
Proof.
  rewrite none_iff_first. destruct (first_index_spec n (fun i => 0 <? len (g i))) as (Hrange & Hearlier & Hhit).
  set (first := first_index n (fun i => 0 <? len (g i))) in *.
  assert (Hnothing : big (joined A) first g = []).
  { rewrite (big_cong _ _ _ (fun _ => [])); [apply (big_neutral (joined A))|].
    intros i Hi%within_iff%Hearlier. now destruct (g i). }
  destruct (Z.leb_spec n first) as [Hnone|Hless]; [replace n with first by lia; now rewrite Hnothing|].
  rewrite (big_cut _ n first), Hnothing, big_first, Z.add_0_r by (apply Z.leb_le || apply Z.ltb_lt; lia).
  specialize (Hhit Hless). now destruct (g first).
Qed.

Lemma get_last {A} (d : A) n g :
  get d (big (joined A) n g) (len (big (joined A) n g) - 1) =
  loop n (fun s i => ite (0 <? len (g i)) (get d (g i) (len (g i) - 1)) s) d.
Proof.
  induction n as [n Hn|n Hn IH] using bound_ind; [now rewrite big_empty, loop_empty|].
  rewrite big_succ, loop_succ, <- IH by easy. cbn [op joined]. set (xs := big _ n g).
  destruct (Z.ltb_spec 0 (len (g n))) as [Hsome|Hnone]; cbn [ite].
  - rewrite get_app, len_app. destruct (Z.ltb_spec (len xs + len (g n) - 1) (len xs)); [lia|]. cbn [ite]. f_equal. lia.
  - destruct (g n); [now rewrite app_nil_r|now destruct Hnone].
Qed.

Lemma loop_forgets {S} n f (s s' : S) hit v :
  (forall i, within i n = true -> forall s, f s i = ite (hit i) (v i) s) ->
  negb (big every n (fun i => negb (hit i))) = true -> loop n f s = loop n f s'.
Proof.
  intros Hf. rewrite !(loop_cong _ _ _ _ Hf). clear Hf.
  induction n as [n Hn|n Hn IH] using bound_ind; [now rewrite big_empty|].
  rewrite big_succ, !loop_succ by easy. destruct (hit n); [reflexivity|]. cbn [op every negb]. now rewrite andb_true_r.
Qed.

(** A state that is empty up to the first hit, which then acts as if it had found [seed] there. *)
Lemma loop_seeded {A} n (f : unit + A -> Z -> unit + A) hit g seed :
  (forall i, within i n = true -> f (inl tt) i = ite (hit i) (inr (g (seed i) i)) (inl tt)) ->
  (forall i, within i n = true -> forall v, f (inr v) i = inr (g v i)) ->
  (forall i, within i n = true -> negb (hit i) = true -> forall v, g v i = v) ->
  loop n f (inl tt) = ite (big every n (fun i => negb (hit i))) (inl tt) (inr (loop n g (seed (first_index n hit)))).
Proof.
  intros Hfill Hstep Hidle. rewrite none_iff_first. destruct (first_index_spec n hit) as (Hrange & Hearlier & Hhit).
  set (first := first_index n hit) in *. destruct (Z.le_gt_cases n 0) as [Hn|Hn].
  { rewrite loop_empty by easy. destruct (Z.leb_spec n first); [reflexivity|lia]. }
  rewrite (loop_unique (fun k => ite (k <=? first) (inl tt) (inr (loop k g (seed first))))).
  - now rewrite Z.max_r by lia.
  - destruct (Z.leb_spec 0 first); [reflexivity|lia].
  - intros i Hi Hlow. assert (Hin := proj1 (within_iff i n) Hi). rewrite loop_succ by easy.
    destruct (Z.leb_spec i first), (Z.leb_spec (i + 1) first); cbn [ite]; [| |lia|auto].
    + now rewrite Hfill, Hearlier by easy || lia.
    + replace i with first in * by lia. rewrite Hfill, Hhit, (loop_unique (fun _ => seed first)); try easy.
      intros j Hj%within_iff _. apply Hidle; [apply within_iff; lia|]. now rewrite Hearlier.
Qed.

(** The same where a flag, and not the state, tells that there has been no hit. *)
Lemma loop_flagged {S} n f (s : S) miss g seed :
  (forall i, within i n = true -> forall v,
     ite (big every i miss) (f s i) (f v i) = ite (big every i miss) (ite (miss i) s (seed i)) (g v i)) ->
  (forall i, within i n = true -> forall v, g (ite (miss i) v (seed i)) i = ite (miss i) v (seed i)) ->
  loop n f s = ite (big every n miss) s (loop n g (seed (first_index n (fun i => negb (miss i))))).
Proof.
  intros Hstep Hidle. destruct (first_index_spec n (fun i => negb (miss i))) as (Hrange & Hearlier & Hhit).
  set (first := first_index n (fun i => negb (miss i))) in *.
  rewrite (loop_unique (fun k => ite (big every k miss) s (loop k g (seed first)))); [now destruct n|reflexivity|].
  intros i Hi Hlow. specialize (Hstep i Hi). rewrite big_succ, loop_succ by easy. cbn [op every].
  destruct (big every i miss) eqn:Hnone; [|apply Hstep]. cbn [ite andb] in *. rewrite (Hstep s).
  destruct (miss i) eqn:Hmiss; [reflexivity|]. assert (Hin := proj1 (within_iff i n) Hi).
  replace first with i.
  - rewrite (loop_unique (fun _ => seed i)); [symmetry|reflexivity|].
    + specialize (Hidle i Hi s). now rewrite Hmiss in Hidle.
    + intros j Hj _. specialize (Hidle j). rewrite (every_at _ _ j Hnone Hj) in Hidle.
      apply within_iff in Hj. apply Hidle, within_iff. lia.
  - symmetry. apply first_unique; [lia| |now rewrite Hmiss].
    intros j Hj%within_iff. now rewrite (every_at _ _ j Hnone Hj).
Qed.

(** A loop that would have stopped after [n] rounds runs up to the first round at which its condition fails. *)
Lemma counts_to_first_stop {S} extra n (c : S -> bool) f s :
  let goes_on i := c (loop i (fun s _ => f s) s) in
  let stop := first_index n (fun i => negb (goes_on i)) in
  within n extra && negb (goes_on n) = true ->
  within stop extra && (big every stop goes_on && negb (goes_on stop)) = true.
Proof.
  intros goes_on stop [Hn%within_iff Hend]%andb_prop.
  destruct (first_index_spec n (fun i => negb (goes_on i))) as (Hrange & Hearlier & Hhit).
  fold stop in Hrange, Hearlier, Hhit. apply and_intro; [|apply and_intro].
  - apply within_iff. lia.
  - apply every_intro. intros i Hi%within_iff. now apply negb_false_iff, Hearlier.
  - destruct (Z.eq_dec stop n) as [->|Hless]; [exact Hend|]. apply Hhit. lia.
Qed.
