(** The structural test [equal] decides equality. *)
From FFL Require Export Spec.Values.

Lemma equal_lists_spec {A} (same : A -> A -> bool) :
  (forall x y, reflect (x = y) (same x y)) -> forall xs ys, reflect (xs = ys) (equal_lists same xs ys).
Proof.
  intros same_spec xs. induction xs as [|x xs IH]; intros [|y ys]; cbn; try (constructor; congruence).
  destruct (same_spec x y), (IH ys); constructor; congruence.
Qed.

Lemma equal_spec t (x y : value t) : reflect (x = y) (equal t x y).
Proof.
  induction t as [| | | | |a IH|a IHa b IHb|a IHa b IHb]; cbn in *.
  - apply Z.eqb_spec.
  - unfold Qc_eq_bool. destruct (Qc_eq_dec x y); constructor; assumption.
  - apply Bool.eqb_spec.
  - apply String.eqb_spec.
  - destruct x, y. constructor. reflexivity.
  - apply equal_lists_spec, IH.
  - destruct x as [x1 x2], y as [y1 y2]; cbn. destruct (IHa x1 y1), (IHb x2 y2); constructor; congruence.
  - destruct x as [x|x], y as [y|y]; try (constructor; congruence).
    + destruct (IHa x y); constructor; congruence.
    + destruct (IHb x y); constructor; congruence.
Qed.
