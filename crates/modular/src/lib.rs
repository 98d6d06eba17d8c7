//! Word-size prime arithmetic, transforms and Chinese remaindering for girard.
