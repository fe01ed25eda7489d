"""The pictures of the Candidates, 2-SAT and Star pages, and the frame that they share."""
