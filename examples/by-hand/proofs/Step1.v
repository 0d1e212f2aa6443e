(** What the prover leaves of step 1: one round of both loops gives the same sum.

    il2coq goal de8e6403059f *)
From FFL Require Import Rules.All.

Lemma cube_mod_3 (n : Z) : (n * n * n) mod 3 = n mod 3.
Proof.
  rewrite Z.mul_mod, (Z.mul_mod n n) by discriminate.
  assert (Hcases : n mod 3 = 0 \/ n mod 3 = 1 \/ n mod 3 = 2) by (pose proof (Z.mod_pos_bound n 3); lia).
  destruct Hcases as [-> | [-> | ->]]; reflexivity.
Qed.

Lemma remaining :
  (forall (readings : list Z) (reading : Z) (sum' : Z),
       member TInt reading readings = true ->
       ((sum' + ((reading * reading) * reading)) mod 3) = ((sum' + reading) mod 3)).
Proof.
  intros readings reading sum _.
  rewrite Z.add_mod, cube_mod_3, <- Z.add_mod by discriminate.
  reflexivity.
Qed.
