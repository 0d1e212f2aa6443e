(** Arrays by length and cell, and their normal forms [tabulate] and [big (joined A)]. *)
From Coq Require Import Lia.
From FFL Require Export Rules.Vocabulary Rules.Logic.

(** * Indices *)
Lemma within_iff i n : within i n = true <-> 0 <= i < n.
Proof. unfold within. now rewrite andb_true_iff, Z.leb_le, Z.ltb_lt. Qed.

Lemma within_spec i n : reflect (0 <= i < n) (within i n).
Proof. apply iff_reflect. symmetry. apply within_iff. Qed.

Lemma range_empty n : n <= 0 -> range 0 n = [].
Proof. now destruct n. Qed.

Lemma range_max n : range 0 (Z.max 0 n) = range 0 n.
Proof. now destruct n. Qed.

Lemma range_bound n n' : (Z.max 0 n =? Z.max 0 n') = true -> range 0 n = range 0 n'.
Proof. intros H%Z.eqb_eq. now rewrite <- range_max, H, range_max. Qed.

Lemma range_last n : 0 <= n -> range 0 (n + 1) = range 0 n ++ [n].
Proof.
  intros Hn. unfold range. rewrite !Z.sub_0_r, Z2Nat.inj_add, seq_app, map_app by easy.
  now rewrite <- (Z2Nat.id n Hn) at 4.
Qed.

Lemma range_first n : 0 < n -> range 0 n = 0 :: map (fun i => i + 1) (range 0 (n - 1)).
Proof.
  intros Hn. unfold range. replace (Z.to_nat (n - 0)) with (S (Z.to_nat (n - 1 - 0))) by lia.
  cbn [seq map]. rewrite <- seq_shift, !map_map. f_equal. apply map_ext, Nat2Z.inj_succ.
Qed.

(** Induction on a bound, which may be negative. *)
Lemma bound_ind (P : Z -> Prop) : (forall n, n <= 0 -> P n) -> (forall n, 0 <= n -> P n -> P (n + 1)) -> forall n, P n.
Proof.
  intros Hbase Hstep n. destruct (Z.le_ge_cases n 0) as [Hn|Hn]; [auto|]. apply natlike_ind; auto using Z.le_refl.
Qed.

Lemma index_ind (P : Z -> Prop) n : P 0 -> (forall i, within i n = true -> P i -> P (i + 1)) -> P (Z.max 0 n).
Proof.
  intros Hbase Hstep. enough (H : forall k, 0 <= k -> k <= Z.max 0 n -> P k) by (apply H; lia).
  refine (natlike_ind _ _ _); [easy|]. intros k Hk IH Hle. apply Hstep; [apply within_iff|apply IH]; lia.
Qed.

Lemma in_range i n : In i (range 0 n) -> within i n = true.
Proof. intros (k & <- & Hk%in_seq)%in_map_iff. apply within_iff. lia. Qed.

Lemma range_in i n : within i n = true -> In i (range 0 n).
Proof. intros H%within_iff. apply in_map_iff. exists (Z.to_nat i). rewrite in_seq. lia. Qed.

(** * Membership *)
Lemma member_cons t x y xs : member t x (y :: xs) = equal t y x || member t x xs.
Proof. unfold member. cbn. now destruct (equal t y x). Qed.

Lemma member_in t x xs : member t x xs = true <-> In x xs.
Proof.
  induction xs as [|y xs IH]; [easy|]. rewrite member_cons. split.
  - intros [H%equal_eq|H%IH]%orb_prop; [now left|now right].
  - intros [->%eq_equal| ->%IH]; [reflexivity|apply orb_true_r].
Qed.

(** * Congruence *)
Lemma forallb_ext_in {A} (f g : A -> bool) xs : (forall x, In x xs -> f x = g x) -> forallb f xs = forallb g xs.
Proof. induction xs as [|x xs IH]; cbn; intros H; f_equal; auto. Qed.

Lemma tabulate_cong {A} n (f g : Z -> A) : (forall i, within i n = true -> f i = g i) -> tabulate n f = tabulate n g.
Proof. intros H. apply map_ext_in. auto using in_range. Qed.

Lemma tabulate_bound {A} n n' (f : Z -> A) : (Z.max 0 n =? Z.max 0 n') = true -> tabulate n f = tabulate n' f.
Proof. intros H%range_bound. unfold tabulate. now rewrite H. Qed.

Lemma map_cong {B} t (f g : value t -> B) xs : (forall x, member t x xs = true -> f x = g x) -> map f xs = map g xs.
Proof. intros H. apply map_ext_in. intros x Hx. now apply H, member_in. Qed.

Lemma filter_cong t (f g : value t -> bool) xs :
  (forall x, member t x xs = true -> f x = g x) -> filter f xs = filter g xs.
Proof. intros H. apply filter_ext_in. intros x Hx. now apply H, member_in. Qed.

Lemma forallb_cong t (f g : value t -> bool) xs :
  (forall x, member t x xs = true -> f x = g x) -> forallb f xs = forallb g xs.
Proof. intros H. apply forallb_ext_in. intros x Hx. now apply H, member_in. Qed.

(** * Lengths *)
Lemma len_ge_0 {A} (xs : list A) : 0 <= len xs.
Proof. apply Nat2Z.is_nonneg. Qed.

Lemma len_nonneg {A} (xs : list A) : (0 <=? len xs) = true.
Proof. now destruct xs. Qed.

Lemma len_cons {A} (x : A) xs : len (x :: xs) = 1 + len xs.
Proof. exact (Nat2Z.inj_add 1 (length xs)). Qed.

Lemma len_app {A} (xs ys : list A) : len (xs ++ ys) = len xs + len ys.
Proof. induction xs as [|x xs IH]; [reflexivity|]. cbn [app]. now rewrite !len_cons, IH, Z.add_assoc. Qed.

Lemma len_set {A} (xs : list A) i v : len (set xs i v) = len xs.
Proof.
  revert i. induction xs as [|x xs IH]; intros i; [reflexivity|]. cbn [set].
  destruct (i =? 0); now rewrite !len_cons, ?IH.
Qed.

Lemma len_map {A B} (f : A -> B) xs : len (map f xs) = len xs.
Proof. induction xs as [|x xs IH]; [reflexivity|]. cbn [map]. now rewrite !len_cons, IH. Qed.

Lemma len_tabulate {A} n (f : Z -> A) : len (tabulate n f) = Z.max 0 n.
Proof.
  unfold tabulate. rewrite len_map, <- range_max. apply index_ind; [reflexivity|].
  intros i [Hi _]%within_iff IH. now rewrite range_last, len_app, IH.
Qed.

Lemma len_joined {A} n (g : Z -> list A) : len (big (joined A) n g) = big (sum_of OnInt) n (fun i => len (g i)).
Proof.
  unfold big. induction (range 0 n) as [|i rest IH]; [reflexivity|]. exact (eq_trans (len_app _ _) (f_equal _ IH)).
Qed.

(** * Cells *)
Lemma get_outside {A} (d : A) xs k : negb (within k (len xs)) = true -> get d xs k = d.
Proof.
  destruct (within_spec k (len xs)) as [|Hk]; [discriminate|]. intros _.
  revert k Hk. induction xs as [|x xs IH]; intros k Hk; [reflexivity|]. rewrite len_cons in Hk.
  pose proof (len_ge_0 xs).
  cbn [get]. destruct (Z.eqb_spec k 0); [|apply IH]; lia.
Qed.

Lemma get_app {A} (d : A) xs ys k : get d (xs ++ ys) k = ite (k <? len xs) (get d xs k) (get d ys (k - len xs)).
Proof.
  revert k. induction xs as [|x xs IH]; intros k.
  - destruct k; [reflexivity..|]. now apply get_outside.
  - cbn [app get]. rewrite IH, len_cons, Z.sub_add_distr. pose proof (len_ge_0 xs).
    destruct (Z.eqb_spec k 0), (Z.ltb_spec k (1 + len xs)), (Z.ltb_spec (k - 1) (len xs)); reflexivity || lia.
Qed.

Lemma within_cons {A} (x : A) xs k : within k (len (x :: xs)) = (k =? 0) || within (k - 1) (len xs).
Proof. rewrite len_cons. pose proof (len_ge_0 xs). unfold within. lia. Qed.

Lemma get_set {A} (d : A) xs i v k : get d (set xs i v) k = ite ((i =? k) && within k (len xs)) v (get d xs k).
Proof.
  revert i k. induction xs as [|x xs IH]; intros i k.
  - now destruct (i =? k), k.
  - rewrite within_cons. cbn [set]. destruct (Z.eqb_spec i 0) as [->|Hi]; cbn [get].
    + now destruct k.
    + destruct (Z.eqb_spec k 0) as [->|Hk]; [now destruct i|]. rewrite IH. do 2 f_equal. lia.
Qed.

Lemma get_in {A} (d : A) xs k : within k (len xs) = true -> In (get d xs k) xs.
Proof.
  revert k. induction xs as [|x xs IH]; intros k; [now destruct k|]. rewrite within_cons. cbn [get In].
  destruct (k =? 0); auto.
Qed.

Lemma member_get t (d : value t) xs k : negb (within k (len xs)) || member t (get d xs k) xs = true.
Proof. destruct (within k (len xs)) eqn:Hk; [|reflexivity]. now apply member_in, get_in. Qed.

Lemma get_tabulate {A} (d : A) n f k : get d (tabulate n f) k = ite (within k n) (f k) d.
Proof.
  induction n as [n Hn|n Hn IH] using bound_ind.
  - unfold tabulate. rewrite range_empty by easy. destruct (within_spec k n); [lia|reflexivity].
  - unfold tabulate. rewrite range_last, map_app, get_app by easy. fold (tabulate n f).
    rewrite IH, len_tabulate, Z.max_r by easy. cbn [map get]. destruct (Z.ltb_spec k n) as [Hk|Hk]; cbn [ite].
    + f_equal. unfold within. lia.
    + destruct (within_spec k (n + 1)), (Z.eqb_spec (k - n) 0); cbn [ite]; [f_equal; lia|lia|lia|reflexivity].
Qed.

(** * Every array is a table of its cells *)
Lemma map_tabulate {A B} (f : A -> B) n g : map f (tabulate n g) = tabulate n (fun i => f (g i)).
Proof. apply map_map. Qed.

Lemma tabulate_first {A} n (f : Z -> A) : 0 <= n -> tabulate (1 + n) f = f 0 :: tabulate n (fun i => f (i + 1)).
Proof. intros Hn. unfold tabulate. rewrite range_first, Z.add_simpl_l by lia. cbn [map]. now rewrite map_map. Qed.

Lemma tabulate_get {A} (d : A) xs : tabulate (len xs) (fun i => get d xs i) = xs.
Proof.
  induction xs as [|x xs IH]; [reflexivity|]. rewrite len_cons, tabulate_first by apply len_ge_0. f_equal.
  etransitivity; [|exact IH]. apply tabulate_cong. intros i Hi. cbn [get]. rewrite Z.add_simpl_r. now destruct i.
Qed.

Lemma array_ext {A} (d : A) xs ys :
  (len xs =? len ys) = true -> (forall i, within i (len xs) = true -> get d xs i = get d ys i) -> xs = ys.
Proof.
  intros Hlen%Z.eqb_eq Hcells. rewrite <- (tabulate_get d xs), <- (tabulate_get d ys), <- Hlen. now apply tabulate_cong.
Qed.

Lemma map_index {A B} (d : A) (f : A -> B) xs : map f xs = tabulate (len xs) (fun i => f (get d xs i)).
Proof. now rewrite <- map_tabulate, tabulate_get. Qed.

Lemma replicate_tabulate {A} n (x : A) : replicate n x = tabulate n (fun _ => x).
Proof.
  unfold replicate, tabulate, range. rewrite Z.sub_0_r, map_map. generalize 0%nat.
  induction (Z.to_nat n) as [|k IH]; intros start; cbn; f_equal; auto.
Qed.

Lemma range_tabulate a b : range a b = tabulate (b - a) (fun i => a + i).
Proof. unfold tabulate, range. now rewrite Z.sub_0_r, map_map. Qed.

Lemma zip_tabulate {A B} (d : A) (e : B) xs ys :
  combine xs ys = tabulate (Z.min (len xs) (len ys)) (fun i => (get d xs i, get e ys i)).
Proof.
  revert ys. induction xs as [|x xs IH]; intros [|y ys]; [reflexivity..|].
  rewrite !len_cons, Z.add_min_distr_l, tabulate_first by (apply Z.min_glb; apply len_ge_0). cbn [combine]. f_equal.
  rewrite IH. apply tabulate_cong. intros i Hi. cbn [get]. rewrite Z.add_simpl_r. now destruct i.
Qed.

Lemma zip_maps {A B C} (f : A -> B) (g : A -> C) xs : combine (map f xs) (map g xs) = map (fun x => (f x, g x)) xs.
Proof. induction xs as [|x xs IH]; cbn; congruence. Qed.

Lemma map_identity {A} (xs : list A) : map (fun x => x) xs = xs.
Proof. apply map_id. Qed.

Lemma append_assoc {A} (xs ys zs : list A) : (xs ++ ys) ++ zs = xs ++ ys ++ zs.
Proof. symmetry. apply app_assoc. Qed.

(** * Traversals as big operators *)
Lemma map_joined {A B} (f : A -> B) xs : map f xs = big_in (joined B) (fun x => [f x]) xs.
Proof. induction xs as [|x xs IH]; [reflexivity|]. exact (f_equal _ IH). Qed.

Lemma filter_joined {A} (p : A -> bool) xs : filter p xs = big_in (joined A) (fun x => ite (p x) [x] []) xs.
Proof. induction xs as [|x xs IH]; [reflexivity|]. cbn. rewrite IH. now destruct (p x). Qed.

Lemma concat_joined {A} (xss : list (list A)) : concat xss = big_in (joined A) (fun xs => xs) xss.
Proof. induction xss as [|xs xss IH]; [reflexivity|]. exact (f_equal _ IH). Qed.

Lemma forallb_every {A} (p : A -> bool) xs : forallb p xs = big_in every p xs.
Proof. induction xs as [|x xs IH]; [reflexivity|]. exact (f_equal _ IH). Qed.

Lemma tabulate_joined {A} n (f : Z -> A) : tabulate n f = big (joined A) n (fun i => [f i]).
Proof. apply map_joined. Qed.
