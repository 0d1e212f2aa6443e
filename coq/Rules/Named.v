(** The rules that a step is reported by. Each turns one idiom of a loop into one of MapReduce, or back. *)
From Coq Require Import Lia.
From FFL Require Export Rules.Loops Rules.Keys.

(** * Loops that write each cell once *)
Lemma overwrite_cells {A} (d : A) (f : Z -> A -> A) step xs :
  (forall i, within i (len xs) = true -> forall a, step a i = set a i (f i (get d a i))) ->
  fold step xs (range 0 (len xs)) = tabulate (len xs) (fun i => f i (get d xs i)).
Proof.
  intros Hstep. refine (eq_trans (loop_cells d _ _ _ (fun k v i => ite (i =? k) (f k v) v) _ _) _).
  - intros i Hi a Ha. now rewrite Hstep, len_set.
  - intros k Hk i Hi a Ha%Z.eqb_eq. rewrite Hstep, get_set, Ha, Hk by easy. now destruct (Z.eqb_spec i k) as [->|_].
  - apply tabulate_cong. intros k Hk. rewrite (loop_single _ _ _ k), Hk, Z.eqb_refl; [reflexivity|].
    now intros i _ ->%not_false.
Qed.

(** A loop that fills [ys] from [xs], cell by cell, is a [map]. *)
Lemma map_introduce {A B} (d : A) (f : A -> B) step ys xs n :
  (n =? len xs) = true -> (len ys =? len xs) = true ->
  (forall i, within i n = true -> forall a, step a i = set a i (f (get d xs i))) ->
  fold step ys (range 0 n) = map f xs.
Proof.
  intros ->%Z.eqb_eq Hlen%Z.eqb_eq. rewrite (map_index d), <- Hlen.
  apply (overwrite_cells (f d) (fun i _ => f (get d xs i))).
Qed.

(** A loop that updates each cell in place can read the old array, and write to any other of its length. *)
Lemma split_read_write {A} (d : A) (f : Z -> A -> A) step xs ys n :
  (n =? len xs) = true -> (len ys =? len xs) = true ->
  (forall i, within i n = true -> forall a, step a i = set a i (f i (get d a i))) ->
  fold step xs (range 0 n) = fold (fun a i => set a i (f i (get d xs i))) ys (range 0 n).
Proof.
  intros ->%Z.eqb_eq Hlen%Z.eqb_eq Hstep. rewrite (overwrite_cells d f step xs Hstep), <- Hlen. symmetry.
  now apply (overwrite_cells d (fun i _ => f i (get d xs i))).
Qed.

(** * Indices that only serve to read *)

(** A loop over the indices of [xs] is a loop over [xs]. *)
Lemma range_remove {S A} (d : A) (f : S -> A -> S) s xs n :
  (n =? len xs) = true -> fold (fun s i => f s (get d xs i)) s (range 0 n) = fold f s xs.
Proof. intros ->%Z.eqb_eq. symmetry. apply fold_index. Qed.

(** The same for a [map]. *)
Lemma map_range_remove {A B} (d : A) (f : A -> B) xs n :
  (n =? len xs) = true -> map (fun i => f (get d xs i)) (range 0 n) = map f xs.
Proof. intros ->%Z.eqb_eq. symmetry. apply map_index. Qed.

(** A cell of a [zip] is the pair of the cells. *)
Lemma read_zip {A B} (d : A) (e : B) xs ys i :
  (len xs =? len ys) = true -> get (d, e) (combine xs ys) i = (get d xs i, get e ys i).
Proof.
  intros Hlen%Z.eqb_eq. rewrite (zip_tabulate d e), get_tabulate, <- Hlen, Z.min_id.
  destruct (within i (len xs)) eqn:Hi; [reflexivity|]. now rewrite !get_outside by now rewrite <- ?Hlen, Hi.
Qed.

(** A cell of a [map] is the image of the cell. *)
Lemma read_map {A B} (d : A) (e : B) f xs i : within i (len xs) = true -> get e (map f xs) i = f (get d xs i).
Proof. intros Hi. now rewrite (map_index d), get_tabulate, Hi. Qed.

(** * Fusion *)

(** Two nested loops are one loop over the concatenation. *)
Lemma concat_intro {S A} (f : S -> A -> S) s xss : fold f s (concat xss) = fold (fun s xs => fold f s xs) s xss.
Proof. rewrite concat_joined. apply fold_big_in. Qed.

(** The part of a loop's body that ignores the state is a [map] before the loop. *)
Lemma map_extract {S A B} (f : S -> B -> S) (g : A -> B) s xs : fold f s (map g xs) = fold (fun s x => f s (g x)) s xs.
Proof. apply fold_map. Qed.

(** Two maps in a row are one. *)
Lemma map_fuse {A B C} (f : B -> C) (g : A -> B) xs : map f (map g xs) = map (fun x => f (g x)) xs.
Proof. apply map_map. Qed.

Lemma map_set {A B} (f : A -> B) xs i v : map f (set xs i v) = set (map f xs) i (f v).
Proof.
  revert i. induction xs as [|x xs IH]; intros i; [reflexivity|]. cbn. destruct (i =? 0); cbn; now rewrite ?IH.
Qed.

(** A [map] after a series of writes can act on the old array and on the values written. *)
Lemma map_write_back {A B C} (f : A -> B) (key : C -> Z) (v : C -> A) a xs :
  map f (fold (fun a x => set a (key x) (v x)) a xs) =
  fold (fun a u => set a (fst u) (snd u)) (map f a) (map (fun x => (key x, f (v x))) xs).
Proof. rewrite fold_map. apply (fold_project (map f)). intros x s. exact (map_set f s _ _). Qed.

(** * Grouping *)
Lemma scatter_cells {A B} (d : A) (key : B -> Z) (f : A -> B -> A) step a xs :
  (forall x a, step a x = set a (key x) (f (get d a (key x)) x)) ->
  fold step a xs = tabulate (len a) (fun k => fold (fun v x => ite (key x =? k) (f v x) v) (get d a k) xs).
Proof.
  intros Hstep. revert a. induction xs as [|x xs IH]; intros a; [symmetry; apply tabulate_get|].
  refine (eq_trans (IH (step a x)) _). rewrite Hstep, len_set. apply tabulate_cong. intros k Hk.
  rewrite get_set, Hk. cbn [fold fold_left]. now destruct (Z.eqb_spec (key x) k) as [->|_].
Qed.

Lemma fold_filter {S A} (f : S -> A -> S) p s xs : fold f s (filter p xs) = fold (fun s x => ite (p x) (f s x) s) s xs.
Proof. revert s. induction xs as [|x xs IH]; intros s; [reflexivity|]. cbn. destruct (p x); apply IH. Qed.

(** A loop that updates the cell named by each key can group by key, reduce each group, and write the results. *)
Lemma group_intro {A B} (d : A) (f : Z -> A -> B -> A) start step a (xs : list (Z * B)) :
  (forall k, within k (len a) = true -> get d a k = start k) ->
  (forall x a, step a x = set a (fst x) (f (fst x) (get d a (fst x)) (snd x))) ->
  fold step a xs =
  fold (fun a u => set a (fst u) (snd u)) a
    (map (fun g : Z * list B => (fst g, fold (f (fst g)) (start (fst g)) (snd g))) (group TInt xs)).
Proof.
  intros Hstart Hstep. rewrite (scatter_cells d fst (fun v x => f (fst x) v (snd x)) step a xs Hstep).
  rewrite (scatter_cells d fst (fun _ => snd) (fun a u => set a (fst u) (snd u))) by reflexivity.
  apply tabulate_cong. intros k Hk. unfold group. rewrite !fold_map. cbn [fst snd].
  rewrite (fold_key TInt _ _ k) by now intros x Hx%not_false; cbn in Hx; rewrite Hx.
  rewrite Z.eqb_refl, Hstart by easy. destruct (member TInt k _) eqn:Hmember; cbn [ite].
  - rewrite fold_map, fold_filter. apply fold_ext_in. intros x _ v. cbn. now destruct (Z.eqb_spec (fst x) k) as [->|_].
  - apply (fold_related (fun v _ => v = start k) _ (fun u _ => u) _ tt); [reflexivity|]. intros x Hx v _ ->.
    destruct (Z.eqb_spec (fst x) k) as [<-|_]; [|reflexivity].
    apply (in_map fst), (member_in TInt) in Hx. discriminate (eq_trans (eq_sym Hx) Hmember).
Qed.

(** A table is given by the order of its keys and the value of each. *)
Lemma group_by_key {A} t (d : A) m ks V :
  keys m = distinct t ks -> (forall k, member t k ks = true -> find_or t d m k = V k) ->
  m = map (fun k => (k, V k)) (distinct t ks).
Proof.
  intros Hkeys Hvalues. rewrite (table_by_keys t d m), Hkeys by (rewrite Hkeys; apply distinct_no_dup).
  apply map_cong. intros k Hk. rewrite member_of_distinct in Hk. now rewrite Hvalues.
Qed.

(** * While loops with a bound *)
Section Counted.
  Context {S : Type} (p c : S -> bool) (f : S -> S).
  Let step (s : S) (_ : Z) := f s.

  Lemma rounds_counted xs : forall k s,
    len xs < Z.of_nat k -> fold_ok (fun s _ => c s) step s xs = true -> c (fold step s xs) = false ->
    rounds k c f s = fold step s xs /\ rounds_ok k p c f s = fold_ok (fun s _ => p s) step s xs && p (fold step s xs).
  Proof.
    induction xs as [|x xs IH]; intros [|k] s Hk Hruns Hstop; try discriminate Hk.
    - cbn in *. now rewrite Hstop, andb_true_r.
    - apply andb_prop in Hruns as [Hc Hruns]. cbn [rounds rounds_ok]. rewrite Hc.
      destruct (IH k (f s)) as [-> ->]; [rewrite len_cons in Hk; lia|exact Hruns|exact Hstop|]. now rewrite andb_assoc.
  Qed.

  Lemma while_counted fuel extra n s :
    within n extra && (big every n (fun i => c (loop i step s)) && negb (c (loop n step s))) = true ->
    while fuel extra c f s = loop n step s /\
    while_ok fuel extra p c f s = fold_ok (fun s _ => p s) step s (range 0 n) && p (loop n step s).
  Proof.
    intros [Hn%within_iff [Hruns Hstop%not_false]%andb_prop]%andb_prop. apply rounds_counted; [| |exact Hstop].
    - rewrite <- (len_map (fun i => i)). fold (tabulate n (fun i => i)). rewrite len_tabulate. lia.
    - rewrite <- (map_id (range 0 n)). exact (eq_trans (fold_ok_tabulate _ _ s n (fun i => i)) Hruns).
  Qed.
End Counted.

(** A [while] loop whose condition holds exactly [n] times is a [for] loop. *)
Lemma while_to_for {S} fuel extra n (c : S -> bool) f s :
  within n extra &&
  (big every n (fun i => c (loop i (fun s _ => f s) s)) && negb (c (loop n (fun s _ => f s) s))) = true ->
  while fuel extra c f s = fold (fun s _ => f s) s (range 0 n).
Proof. intros H. exact (proj1 (while_counted c c f fuel extra n s H)). Qed.

(** The two are defined together, but for the last test of the condition. *)
Lemma while_to_for_ok {S} fuel extra n (p c : S -> bool) f s :
  within n extra &&
  (big every n (fun i => c (loop i (fun s _ => f s) s)) && negb (c (loop n (fun s _ => f s) s))) = true ->
  while_ok fuel extra p c f s =
  fold_ok (fun s _ => p s) (fun s _ => f s) s (range 0 n) && p (fold (fun s _ => f s) s (range 0 n)).
Proof. intros H. exact (proj2 (while_counted p c f fuel extra n s H)). Qed.
