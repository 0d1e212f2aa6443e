//! "Did you mean", for misspelt names.

/// Names the candidate nearest to `written`, if one is near enough to be a slip.
pub fn did_you_mean<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let lower = written.to_lowercase();
    let length = lower.chars().count();
    let distance = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        let edits = strsim::osa_distance(&lower, &candidate);
        let abbreviates = length >= 4 && candidate.starts_with(&lower);
        (3 * edits <= length || abbreviates).then_some(edits)
    };
    let others = candidates.into_iter().filter(|candidate| *candidate != written);
    let (_, nearest) = others.filter_map(|candidate| Some((distance(candidate)?, candidate))).min()?;
    Some(format!("did you mean `{nearest}`?"))
}
