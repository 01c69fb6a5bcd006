# The points of a report that a person gives.
total-given: "Your instructor marked your work as a whole, and gave it {score} {score|point|points}: {reason}"
total-stands: "That total was given before this sheet counted. It still stands, and the marks for the questions do not change it."
includes-bonus: "That includes a bonus of {score} {score|point|points}."
still-to-mark: "Still to mark: answers worth {max} {max|point|points}, so your score may rise."
to-mark-of: "to mark / {max}"
