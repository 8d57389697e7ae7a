// The error mentions: axis 64
use measurand::{linear::*, prelude::*};

fn main() {
    let _ = Column::<([Length; 40], [Time; 40])>::zero();
}
