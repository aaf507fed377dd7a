"""The public classes, which check arguments, unwrap their records, call down and wrap the answer."""
