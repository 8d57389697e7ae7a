// The error mentions: half already
use measurand::units::*;

fn main() {
    println!("{}", (FOOT.pow_frac::<1, 2>() * INCH.pow_frac::<1, 2>()).pow_frac::<1, 2>());
}
