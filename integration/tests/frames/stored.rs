use std::fmt::Debug;

use measurand::frame::{Framed, Heading, Offset, Orientation, Pose, Position, Relative, Tensor};
use measurand::{prelude::*, units::*};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::filter::{Body, Imu, Local};
use crate::origins::{Ground, SeaLevel};

#[track_caller]
fn assert_stored<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, json: &str) {
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<T>(json).unwrap(), value);
    assert_eq!(postcard::from_bytes::<T>(&postcard::to_allocvec(&value).unwrap()).unwrap(), value);
}

#[track_caller]
fn assert_refused<T: DeserializeOwned + Debug>(json: &str, words: &[&str]) {
    let error = serde_json::from_str::<T>(json).unwrap_err().to_string();
    assert!(words.iter().all(|word| error.contains(word)), "{error}");
}

const TURN: &str = r#"{"from":"Body","to":"Local","w":0.6,"x":0.0,"y":0.8,"z":0.0}"#;

#[test]
fn what_is_stored_names_its_frame_or_origin() {
    let vector = Framed::<Body>::new([1.0, 2.5, -3.0]);
    assert_stored(METER.of(vector), r#""Body[1, 2.5, -3] m""#);
    assert_stored(vector, r#""Body[1, 2.5, -3]""#);
    assert_stored(
        SECOND.of(Tensor::<Body, Body, i32>::identity()),
        r#""Body->Body[1, 0, 0, 0, 1, 0, 0, 0, 1] s""#,
    );
    assert_stored(
        Imu::<f32>::default(),
        r#"{"force":"Body[0, 0, 0] m/s^2","turn":"Body[0, 0, 0] rad/s"}"#,
    );
    let turn = Orientation::<Body, Local>::from_quaternion(0.6, [0.0, 0.8, 0.0]).unwrap();
    assert_stored(turn, TURN);
    assert_stored(
        Pose::new(turn, Position::default()),
        &format!(r#"{{"orientation":{TURN},"origin":"Local[0, 0, 0] m"}}"#),
    );
    assert_stored(Relative::<Ground, u16, Foot>::from_origin(Feet::new(500)), r#""500 ft AGL""#);
    assert_stored(Offset::<Ground, SeaLevel>::new(qty!(-3 m)), r#""0 AGL = -3 m MSL""#);
    assert_stored(Heading::new(qty!(1.5 rad)), r#""1.5 rad""#);

    assert_eq!(serde_json::from_str(r#""Body [100, 250, -300] cm""#).ok(), Some(METER.of(vector)));
    assert_eq!(
        serde_json::from_str(r#""1 km AGL""#).ok(),
        Some(Relative::<Ground>::from_origin(qty!(1 km)))
    );
    assert_eq!(serde_json::from_str(r#""-90 deg""#).ok(), Some(Heading::new(qty!(270 deg))));
}

#[test]
fn one_is_not_read_as_another() {
    type Place = Quantity<Length, Framed<Local>>;
    assert_refused::<Place>(r#""Body[1, 2, 3] m""#, &["Body", "Local"]);
    assert_refused::<Place>(r#""Locality[1, 2, 3] m""#, &["Locality", "`Local`"]);
    assert_refused::<Place>(r#""[1, 2, 3] m""#, &["its frame, `Local`"]);
    assert_refused::<Quantity<Length, [f64; 3]>>(r#""Body[1, 2, 3] m""#, &["Length"]);
    assert_refused::<Tensor<Local, Body>>(
        r#""Body->Local[1, 0, 0, 0, 1, 0, 0, 0, 1]""#,
        &["Local->Body"],
    );
    assert_refused::<Orientation<Local, Body>>(TURN, &["Body", "the frame Local"]);
    assert_refused::<Orientation<Body, Local>>(&TURN.replace("0.6", "0.7"), &["length is not 1"]);
    assert_refused::<Relative<SeaLevel>>(r#""500 ft AGL""#, &["AGL", "MSL"]);
    assert_refused::<Relative<SeaLevel>>(r#""0 AGL = 3 m MSL""#, &["AGL"]);
    assert_refused::<Offset<SeaLevel, Ground>>(r#""0 AGL = 3 m MSL""#, &["0 MSL = 1 m AGL"]);
    assert_refused::<Quantity<Length>>(r#""500 ft AGL""#, &["AGL"]);
}
