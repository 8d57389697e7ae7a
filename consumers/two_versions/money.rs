//! Built twice, as two versions of one crate.

measurand::base_dimension!(pub Money: Coin, COIN, Coins, "¤", "coin");
