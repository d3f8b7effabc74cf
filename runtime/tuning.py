"""The constants that set the runtime's effort. None can bias a sample: a poor choice only costs time.

Decisions use these and never a clock, so that one seed gives the same events on a busy machine.
"""

# ---- What things cost, in nanoseconds on one AVX-512 core ----

COST_PER_PARTON = 24.0  # of a scanned point: random numbers, grid, mapping, cuts and PDFs
COST_PER_VERTEX = 1.2  # in a helicity sum, whose gluon currents are real
COST_PER_COLOUR_VERTEX = 3.5  # in a colour sum, where they are complex
COST_OF_KEEPING = 500  # a point for training: its uniform numbers, and sorting them into bins
COST_PER_CHANNEL_VISIT = 2e5  # Python's share of one channel in one batch
COST_PER_EVENT = 6e3  # keeping, making and writing it
COST_PER_LAUNCH = 3e8  # starting Python
STAND_IN_PAYS_FROM = 1  # the amplitude's cost over the mapping's. Below it, the looser fit costs more than is saved

# ---- Grids ----

BINS = 128  # of a frozen grid. All its rows still fit in the first-level cache
FIRST_BINS = 32  # few enough for the first, small probes to fill. They double every fourth iteration
TRAINING_POWER = 3  # unweighting cares for the largest weights, so train on w^3 where integration would take w^2
CLIPPED_POINTS = 20  # the heaviest of a probe count as equals, or a single one could wreck the grid
DENSITY_FLOOR = 0.003  # keeps some points everywhere
SMOOTHING_PASSES = 6  # over neighbouring bins. Noise in each of twenty dimensions would add up to a long tail
STEEPEST_GROWTH = 0.35  # of a bin's width over its neighbour's. Anywhere from 0.25 to 0.5 does as well
FIRST_SPEED, SPEED_STEP, LAST_SPEED = 2.0, 0.12, 0.8  # VEGAS's alpha: bold at first, then calm enough to settle

# ---- Training ----

FEWEST_ITERATIONS, MOST_ITERATIONS = 4, 16  # a flat grid has found its peaks after 4, and gains nothing after 16
FIRST_POINTS_PER_DIMENSION = 300  # about ten for each bin
PROBE_GROWTH, MOST_PROBE_POINTS = 1.6, 4_000_000  # the last probes, which matter most, take most of the effort
FEWEST_KEPT_POINTS, MOST_KEPT_POINTS = 1000, 30_000  # of a probe: enough for its bins, and little memory
POINTS_PER_TASK = 200_000  # a large probe is shared out in pieces of about 20 ms
FEWEST_TO_ADAPT_ON = 50
MOST_SHARED_ITERATIONS, MORE_FOR_EACH_DEPTH = 6, 2  # after these, channels gain more in smaller circles
STEPS_BACK = 2  # in the probes' size, when channels part
LEAST_BOUND, PER_DIMENSION = 0.4, 1.31  # times the mean weight. Small probes do not see so far into the tail
CHANNELS_IN_A_PROBE = 6  # of those that share a grid: enough to even out their differences
SURVEY_POINTS = 1000  # inside the cuts: they give a channel's rate to about a quarter
TYPICAL_BOUND = 5  # over sqrt(<w^3> / <w>), as measured for gluons
AMPLE_TRAINING = 1e6  # points for a channel. Beyond these it gains little, and its budget grows as a square root
SHARE_OF_SCAN, SHARE_OF_COLOUR_SUMS = 0.3, 0.05  # of their expected cost goes to training: beyond that it stops paying
WIDEST_STAND_IN_SPREAD = 2.5  # a stand-in that fits worse would feed the tail of the weights
SEARCH_POINTS = 10_000_000  # before phase space is called empty: about a second

# ---- Steps and batches ----

# Thresholds stay this far below the expected bound, in case it ends up lower. It must be below every allowance: else
# the largest ratios give candidates above any bound, which then rises for ever.
SLACK = 0.85
STAND_IN_ALLOWANCE = 1.2  # times the largest ratio to a stand-in seen so far. Its tail is open, and the step is cheap
TAIL_POWER = (
    12  # this moment of those ratios often shows that less will do. A lower one would say too little of the tail
)
STAND_IN_FLOOR = 0.3  # of its mean. The largest ratios are at points where the stand-in nearly vanishes
SHARE_OF_CHECKING = 0.1  # of the scan's cost may go to true amplitudes that this allowance does not ask for,
CLOSE_FIT, MOST_DOUBT = 2.5, 5  # or up to 5 times that, where the largest ratio is over 2.5 times the mean
COLOUR_ALLOWANCE = 0.87  # times the largest colour factor seen. Few come near that, and the step is dear
LEAST_NLC_GUIDE = 0.2  # an NLC factor on the way may vanish or be negative where the full one is not
FEWEST_BATCH_POINTS = 64  # for any channel, in case training has underrated it
USUAL_BATCH, LONGEST_BATCH, SHORTEST_BATCH = 1e8, 3e9, 1e7  # ns: long enough to hide Python, short enough to lose
BATCHES_BEFORE_GROWING = 16  # in a longer round, their number and length grow alike, which spares the coordinator
BATCH_CANDIDATES = 25_000  # bounds a batch's memory
EARLY_SPINS_UP_TO = 4  # amplitudes for each point that passes them. Drawing spins costs up to a quarter of one
PLOTTED_PER_BATCH = 3000  # or up to twice as many. Only runs of several 100,000 events have more, and plots enough
EVENTS_FOR_OWN_FACTORS = 100  # a channel with fewer borrows the other channels' colour factors
EVENNESS = 0.75  # a power of the channels' shares of the points, since a survey can miss a small one's heavy points
CAUTION_FOR_PAIRINGS = 30  # identical quarks peak in two places, and a mapping seldom visits the second
PRIOR_POINTS = 20_000  # training's third moment is worth this many points

# ---- Rounds and the bound ----

FIRST_ROUND_EVENTS = 300  # enough for a first idea of the bound
ROUND_GROWTH = 3  # so that at most a third of the work is done under a poorly known bound
ERROR_AT_10K_EVENTS = 0.0045  # the relative error aimed at, which falls as 1 / sqrt(events)
MOST_EFFORT_FOR_ERROR = 10  # times the events asked for. Past that, the run ends with a warning
OUTLIERS = 3  # the heaviest candidates, which a forecast of the bound takes for chance
PATIENCE = 32  # one freak weight may make a run at most this many times as long
STEADY = 1.4  # at the default overweight, it may raise the bound only this many times,
STEADY_FROM = 14  # or more in a run that allows fewer copies than this, where such weights are no freaks,
MOST_FOR_A_FREAK = 0.01  # or as far as it takes to keep its own copies to this share,
BRIEF_SCAN = 6e8  # or until the whole scan takes this many ns
SHARE_OF_SPARE_SCAN = 0.25  # of one colour sum for each event may go to the scan, for a bound that need not rise
HIGHEST_OPENING_BOUND = 3 * TYPICAL_BOUND  # hardly any run would need more
NEARLY_FREE = 0.05  # the bound is raised unasked while the whole scan costs this share of writing the events

# ---- Finishing ----

EVENTS_IN_A_BLOCK = 512  # a compressed chunk of events.h5, which fits in its readers' cache of 1 MB
MOST_BLOCKS_IN_A_PORTION = 32  # a worker finishes them in one task. More would only take memory
