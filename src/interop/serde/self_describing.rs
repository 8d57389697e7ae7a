//! Asks a deserializer for text, or for a bare number in its place.

use serde::Deserializer;
use serde::de::Visitor;

/// JSON hands over a number only if it is asked for anything. CSV has no types, and so takes text
/// that looks like a number for an `f64`, which cuts its digits. No call suits both and serde has
/// no way to tell them apart, so CSV is known by the name of its error type.
pub fn text_or_number<'de, D: Deserializer<'de>, V: Visitor<'de>>(
    deserializer: D,
    visitor: V,
) -> Result<V::Value, D::Error> {
    if deserializer.is_human_readable()
        && !crate::number::identity::is_from_crate::<D::Error>("csv")
    {
        deserializer.deserialize_any(visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}
