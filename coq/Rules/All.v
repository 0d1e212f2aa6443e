(** Everything that the proof of a step may use. *)
From FFL Require Export Theory.Total.
