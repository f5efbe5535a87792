//! Two pictures as one figure.

use dotglass_sim::Picture;

const SCALE: u32 = 2;
/// In dots.
const MARGIN: u32 = 4;
/// Unlike any colour of the card, so that its border shows on a light page and on a dark one.
const SURROUND: [u8; 3] = [96, 125, 150];

/// Two pictures of one size, enlarged, beside each other.
pub(crate) fn side_by_side(pictures: [&Picture; 2]) -> Picture {
    let [across, down] = [pictures[0].width(), pictures[0].height()].map(|dots| dots + 2 * MARGIN);
    Picture::from_fn(2 * across * SCALE, down * SCALE, |x, y| {
        let (x, y) = (x / SCALE, y / SCALE);
        let picture = pictures[(x / across) as usize];
        match [x % across, y].map(|at| at.checked_sub(MARGIN)) {
            [Some(x), Some(y)] if x < picture.width() && y < picture.height() => {
                picture.pixel(x, y)
            }
            _ => SURROUND,
        }
    })
}
