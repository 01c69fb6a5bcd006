# The frame of a report, and the reasons for the members of sets.
show-why: Show why
