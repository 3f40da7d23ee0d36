pub fn challenges() -> Vec<super::Challenge> {
    vec![]
}
