"""The constants that the NumPy ascent and the compiled one share."""

FIRST_REACH, LONGEST_REACH = 1.5, 6.0
LEAST_DAMPING = 1e-14
HUGE = 1e100  # LAPACK may not converge on larger entries
LARGEST = 1e154  # the curvature in a larger parameter underflows, so no climb goes past it
# The rounding error is only estimated, so a value that has this much is not trusted at all.
NOISY, NOISY_SHARE = 0.01, 1e-9
NEGLIGIBLE = 1e-17  # a step that promises this share of the value is not worth a pass
# Near an edge the likelihood is straight in a parameter, and so exponential in its log. Newton's
# step there is 1, however far there is to go: less of that curvature makes it longer.
EDGE_SHARE, EDGE_BEND = 0.03, 0.25
ROUGH = 1e-4  # a climb with a tolerance from here up will be polished, and leaves out its last step
