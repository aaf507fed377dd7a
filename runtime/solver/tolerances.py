"""The solver's thresholds, each with its reason.

Gains, slopes and curvatures grow with the sample, so most are for each failure: `problem.failure_weight`
multiplies them. Those "for each row" are differences of log-likelihood that mean the same in any sample, and
`problem.row_weight` multiplies them. Lengths are in the solver's coordinates, where 1 is a large change.
Where a reason is "tuned", the value was chosen with `make audit`, and a factor of two matters little.
"""

# Rounding

EPSILON = 2.2e-16
"""The spacing of doubles at 1."""
VALUE_ROUNDING = 1e-14
"""Of the size of the value's terms: some fifty roundings, for the steps of a kernel and its sum."""
FAILURE_ROUNDING = 1e-13
"""The same for each failure, where the terms happen to be small."""
CURVATURE_ROUNDING = 1e-15
"""Of the terms that cancel in a pivot: a few roundings."""
SLOPE_ROUNDING = 20.0 * CURVATURE_ROUNDING
"""The same in a slope, whose terms are estimated from the curvature's, and so less well."""
TOLERATED_NOISE = 1e-9
"""A point whose value may be off by more than this, for each failure, is rejected."""
RELATIVE_NOISE = 1e-12
"""Unless that is as small a share of the value itself, as it is far from any maximum."""
TOLERATED_CURVATURE_NOISE = 0.02
"""The share of a curvature, or of the failures, that may be rounding before a step means nothing."""
STIFFEST = 1e18
"""For each failure. Beyond this curvature, the rounding of a coordinate itself would show in the value."""
WILD, TAME = 1e16, 1e3
"""For each failure: a curvature on a bound that is nearly as stiff, and what takes its place."""
TIGHT = 1e-5
"""A spread this small a share of the values magnifies rounding, which only the full search estimates."""
TIE = 1e-7
"""For each row: two values this close are equally good."""

# Coordinates

STRAIGHT = 6.0
"""Up to here a coordinate is the chart's own. Ordinary maxima lie well inside."""
GROWTH = 3.0
"""Beyond, the chart's coordinate grows e-fold in this length, so that 700 is some twenty steps away."""
FAR = 3.0
"""A coordinate beyond this may be on its way to a limit."""
MODEST = 2.5
"""A peak within this is too broad to rest on a few observations, which takes a tenth of their spacing."""
WALL, WALL_END = 691.0, 708.0
"""Logarithms of a parameter: a penalty begins at 1e300, and normal doubles end."""
INSIDE_WALL = 600.0
"""Where a point beyond the wall is brought back to, before it ascends again."""
WALL_STIFFNESS = 1e-6
"""Of the cubic penalty, for each failure: it stops any bounded ridge within the wall's depth."""
HUGGING = 1e-3
"""A climb that is stuck this near a closed bound may be nearing it by factors, as it would an open one."""
OPENED_DEPTH = 13.0
"""How far past a closed bound an opened coordinate goes: the gap is then near the bound's rounding."""
ON_BOUND = 1e-13
"""A step that ends this near a side of the box was meant to end on it."""
NEAR_EDGE = -12.0
"""In the chart: a threshold is then within a few millionths of the sample's spread from the data."""
ON_END = 1e-3
"""Of its distance from the tail's other times: a climb that leaves a derived end this near one has met it."""
EDGE_SLOPE = 1e-4
"""A slope that has not faded to this so near the edge belongs to an infinite density."""

# Newton's step

FLAT = 1e-11
"""Slopes, curvatures and gains below this, for each failure, are taken to be zero."""
HORIZON = 1e-4
"""A ridge is followed until rounding in its curvature reaches this, for each failure."""
SADDLE_STEP = 0.5
"""The least move along a direction that curves upward, which leaves a saddle even with no slope."""
UNLIMITED = 1e3
"""A radius that cuts no step short."""

# Newton's iteration

FIRST_RADIUS, LARGEST_RADIUS, SMALLEST_RADIUS = 1.5, 8.0, 1e-7
"""Of trust. The first admits the usual first step whole, and the last is the accuracy of a maximum."""
SHORT = 0.3
"""A step or radius below this is timid: the radius may then grow fourfold, and no crawl is suspected."""
GOOD_SHARE, POOR_SHARE = 0.5, 0.1
"""Of the promised gain, above which the radius grows and below which it shrinks, as in any trust region."""
CRAWLING_SHARE = 1.2
"""Down an exponential, a Newton step gains 1.26 times its promise, and longer steps are safe."""
CREST_OPTIMISM = 1.5
"""A correction toward the crest of a ridge is tried if this multiple of its promise would save the step."""
CREST_CORRECTIONS = 4
"""The most of them. They converge quadratically."""
CONVERGED_STEP, CONVERGED_GAIN = 1e-7, 1e-13
"""The next step would be below 1e-14, and its gain below rounding."""
CLOSE_STEP, CLOSE_GAIN = 1e-2, 1e-6
"""Within these, convergence is quadratic and the derivatives are a better guide than the value."""
ROUNDED_STEP, ROUNDED_GAIN = 1e-3, 1e-8
"""Where rounding stops convergence with no more than these left (the gain for each row), that is the peak."""
THIRD_DERIVATIVE = 30.0
"""A generous bound for each failure, on how much the rest of a step could change a curvature."""
IDLE_STEPS = 3
"""So many long steps that gain nothing make a plateau."""
BLIND_SLOPE = 1e-9
"""Where rounding hides the curvature, a slope above this for each failure still shows the way."""
OUTWARD_STEP = 0.2
"""In the chart. Toward a limit Newton's step stays near 1, and toward a peak it shrinks."""
NEGLIGIBLE_GAIN, NEGLIGIBLE_LOCAL_GAIN = 1e-10, 2e-2
"""For each row: what may be left on a ridge by the global search, and by the local one."""
HOPELESS_SHARE = 0.03
"""A ridge is left when its slope is this share of its lag behind the best. Tuned: slow ridges gain late."""
KNOWN_RIDGE_GAIN = 1e-3
"""For each row: a ridge that is level with the best one is most likely the same, and may leave this."""
ITERATIONS = 25
"""In the quick search's climb, and in one of a sub-model. An ordinary sample takes about five."""

# Starts

HOME_REACH = 1.5
"""In the logarithm of a sample's spread: how far the line between two members' maxima is trusted."""
STEEP_START = 1e4
"""A slope above this, for each failure, is on a wall down which Newton's method would crawl."""
START_SCANS, STEEP_SCANS, SCAN_DOUBLINGS = 40, 3, 6
"""Scans along each axis, by 1, 2, 4 ... 32, for a start that is finite, or for one that is less steep."""

# Walks along a profile

PATIENCE, PATIENCE_PER_FAILURE = 6.0, 0.02
"""The drop at which a walk ends, for each row and each failure. Tuned: dips between maxima are shallower."""
THIN_RIDGE = 12.0
"""For each row: a curvature across a ridge at which the likelihood falls by 6 within a step of 1."""
FIRST_STRIDE, SHORTEST_STRIDE, CLOSED_STRIDE = 0.7, 0.05, 0.6
"""The last crosses a closed range in seven strides."""
BOUND_GAP, BOUND_RATIO = 5e-3, 5.0
"""A term that vanishes on a closed bound can peak close by, so strides there scale with the distance."""
STRIDE_SHARE = 0.4
"""Of the distance from the origin: far out, profiles change as slowly as that."""
STRIDE_DROP, STRIDE_DROP_PER_FAILURE = 8.0, 8e-3
"""A stride down from a peak aims at this drop, so that one often ends the walk."""
FOLLOWING_RADIUS = 4.0
"""How many times as far as the held coordinate the others may move with it."""
WALK_PRECISION, RISE_SHARE = 0.02, 0.02
"""The share of its drop to which a profile is solved, and of the patience by which it must rise to count."""
QUICK_AIM, FLOOR_SHARE = 1.25, 0.2
"""From a plain peak, a stride aims so much lower, and one that ends the walk is solved to this share of its
margin. Either would cost the full search a few finds, as would solving other strides so roughly."""
WALK_STEPS, WALK_ITERATIONS = 80, 12
"""In a walk, and in each of its climbs, which start close."""
SETTLED_DISTANCE, SETTLED_SHARE = 4.0, 1e-3
"""So far from the peak, a stride that adds this little to the drop has reached a lower limit."""
OUTRUNNING, MOST_TURNS = 1.2, 4
"""A thin ridge is followed by its fastest coordinate: one this much faster takes over, so many times."""
LEVELLING_SHARE = 0.1
"""The same along a thin ridge, if the next stride promises no more. Its limit is neared geometrically."""

# Spikes

DWARFING = 1.0
"""A density e times its neighbours', as a logarithm. Regular maxima of real data have stayed below 0.5."""
SURE_SPIKE = 2.5
"""A climb that has made one density a dozen times its neighbours' hardly ever comes back. Tuned."""
STEP_SLOPE, STEP_SLOPE_PER_FAILURE = 1e-2, 2e-5
"""In the logarithm of the steepest step: ten times what is left of a bounded limit's slope there."""
CLUSTER = 3
"""A peak on more observations than this is a feature of the data."""
CLUSTER_SHARE = 1 / 3
"""And so is one on a larger share of the failures."""

# The full search

WEAK_CURVATURE = 1e-5
"""For each failure. A peak that curves less is confirmed by its profile, since it may be a flat ridge."""
WEAK_SHARE = 1e-11
"""And so is one that curves by this share of its greatest curvature, on a crest too narrow to land on."""
ASCENT_ITERATIONS = 10
"""In each climb of an ascent, after which it is looked at. Tuned."""
LOSER_CLIMBS, LEADER_CLIMBS = 4, 60
"""The most climbs in an ascent that lags behind the best point, and in one that leads."""
CATCHING_UP = 8.0
"""An ascent goes on while this many climbs like its last would reach the best point. Tuned."""
SAME_VALUE = 1e-2
"""For each row. A change of anchor that moves the value by more has lost the point to rounding."""
SAME_END = 2e-2
"""For each row: ascents that end this close in value have most likely found the same thing."""
PIN = 5.0
"""Where a coordinate is held, to find what lies toward its limit. Tuned: 3 and 8 find a little less."""
PINNED_ITERATIONS, PINNED_GAIN = 6, 0.1
"""How roughly the other coordinates are solved for before it is let go."""
BESIDE_BOUND, PINS_BESIDE_BOUND = 8.0, (-11.0, -3.0, 3.0, 11.0)
"""An opened coordinate, at a gap of 1e-3, and where each other one starts beside it. Tuned."""
SCATTERED_STARTS, RETRIES = 4, 2
"""The first for each free parameter past the second; the last for a small family that found no peak."""
CLUSTER_SIZES = (4, 6, 9, 14)
"""Of the crowds of observations tried as narrow components. Scattered starts find broader ones."""
CLUSTERS_OF_A_SIZE = 2
WALKED_PEAKS, MOST_WALKED = 2, 8
"""Profiles are walked from so many of the highest peaks, and so often as higher ones turn up."""
MOST_KINKS = 24
"""The most places at which a threshold is tried, among the ends of intervals and the entry times."""
KINK_NUDGE = 1e-7
"""Of the sample's spread: how far a threshold moves to find the slope on each side of a kink."""
KINK_TIE = 1e-5
"""For each row. A climb that stalls against a kink may be higher than the kink by its rounding."""

# Which parameters run away

RETREATS = (1.0, 14.0)
"""Where a coordinate is brought back to if that costs nothing: home, or to where most ridges have faded."""
LASTING_SHARE = 0.6
"""Of its change over the stretch before. One that converges like 1/log changes by 0.4 of it, at most."""
DRIFT_PRECISION = 1e-6
"""The gain that may be left at the points between which drift is measured."""
LEAST_DRIFT = 0.02
"""The change in a parameter's logarithm, for each unit of the ridge, below which it is at rest."""
NEAR_HOME = 4.0
"""In a parameter's logarithm. One that has not been needed ends no further from where it began."""
FLAT_DRIFT = 0.05
"""The same along a flat direction, which is found from the Hessian, and so less exactly."""
