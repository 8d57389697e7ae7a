//! Equalities of dimensions that generic code asserts, and that are checked at monomorphization.

use super::Dimension;

/// Evaluating `HOLDS` fails the build unless `Found` is `Claimed` to the power `N`.
pub struct Claim<Found, Claimed, const N: i8 = 1>(Found, Claimed);

impl<Found: Dimension, Claimed: Dimension, const N: i8> Claim<Found, Claimed, N> {
    pub const HOLDS: () = {
        let () = Found::IN_RANGE;
        let excess = Found::INFO.signature().times_power(&Claimed::INFO.signature(), -N);
        assert!(
            excess.same_as(&super::info::Signature::NONE),
            "the claim is wrong: the quantity does not have the dimension that was named"
        );
    };
}
