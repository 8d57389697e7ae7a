use measurand::frame::{Offset, Relative};
use measurand::{origin, prelude::*, units::*};

origin!(pub SeaLevel: Length, "MSL");
origin!(pub Ground: Length, "AGL");
origin!(Ellipsoid: Length);
origin!(Boot: Time, "since boot");
origin!(Unix: Time, "since 1970");

#[test]
fn two_origins_meet_through_an_offset() {
    let height = Relative::<Ground>::from_origin(qty!(150 m));
    let terrain = Offset::<Ground, SeaLevel>::new(qty!(400 m));
    let altitude: Relative<SeaLevel> = terrain.apply(height);
    assert_eq!((altitude.get(KILOMETER), altitude.distance_from_origin()), (0.55, qty!(550 m)));
    assert_eq!(
        (terrain.inverse().apply(altitude), terrain.apply_inverse(altitude)),
        (height, height)
    );
    assert_eq!(Offset::between(height, altitude), terrain);

    assert_eq!(terrain.apply(Relative::from_origin(qty!(150 m))), altitude);

    let geoid = Offset::<SeaLevel, Ellipsoid>::new(qty!(-30 m));
    assert_eq!(terrain.then(geoid).apply(height).to_string(), "520 m Ellipsoid");
    assert_eq!(
        format!("{:>14.1}|{terrain:?}", altitude.to(FOOT)),
        " 1804.5 ft MSL|0 AGL = 400.0 m MSL"
    );
}

#[test]
fn one_origin_subtracts_and_orders() {
    let start = Relative::<Ground>::from_origin(qty!(10 m));
    let mut now = start + qty!(5 m);
    now -= qty!(2 m);
    assert_eq!(now - start, qty!(3 m));
    assert!(now > start);
}

#[test]
fn ticks_are_exact() {
    type Ticks<O, V> = Relative<O, V, Millisecond>;
    let booted = Offset::<Boot, Unix, u64, Millisecond>::new(Milliseconds::new((1 << 53) + 1));
    let stamp = booted.apply(Ticks::<Boot, u64>::from_origin(Milliseconds::new(2)));
    assert_eq!(stamp.get(MICROSECOND), ((1 << 53) + 3) * 1000);

    let [late, wrapped] =
        [u32::MAX - 1, 3].map(|ticks| Ticks::<Boot, u32>::from_origin(Milliseconds::new(ticks)));
    assert_eq!(
        (wrapped.wrapping_since(late), wrapped.checked_since(late)),
        (Milliseconds::new(5), None)
    );
    assert_eq!((late.checked_add(Milliseconds::new(2)), size_of_val(&late)), (None, 4));
}

#[cfg(feature = "runtime")]
#[test]
fn text_must_name_the_origin() {
    assert_eq!("500 ft AGL".parse(), Ok(Relative::<Ground>::from_origin(qty!(500 ft))));
    for text in ["500 ft MSL", "500 ft", "500 ftAGL"] {
        assert!(
            text.parse::<Relative<Ground>>().unwrap_err().to_string().contains("its origin, `AGL`")
        );
    }
}
