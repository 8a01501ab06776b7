# Prints the reference values of tests/unit/Goodness/BetweenTests.cs and SoundnessTests.cs.
options(digits = 10)

report <- function(name, ...) {
  counts <- rbind(...)
  pearson <- suppressWarnings(chisq.test(counts, correct = FALSE))
  g <- 2 * sum(counts * log(counts / pearson$expected), na.rm = TRUE)
  exact <- fisher.test(counts, workspace = 2e7)$p.value
  cat(name, "chi-square", pearson$statistic, pearson$p.value, "g", g, "exact", exact, "\n")
}

report("three groups", c(20, 30, 50), c(30, 30, 40), c(25, 45, 30))
report("small groups", c(3, 1, 0, 2), c(1, 4, 2, 0), c(0, 2, 5, 1), c(2, 2, 1, 3))
report("a large and a small sample", c(400, 300, 200, 80, 20), c(1, 0, 2, 1, 1))
report("seven values", c(20, 15, 12, 9, 8, 6, 5), c(10, 18, 14, 12, 4, 9, 8))
report("common edges", c(200, 100), c(150, 150))
cat("chance of the small groups", exp(
  sum(lfactorial(c(6, 7, 8, 8, 6, 9, 8, 6))) - lfactorial(29) - sum(lfactorial(c(3, 1, 2, 1, 4, 2, 2, 5, 1, 2, 2, 1, 3)))), "\n")

digits <- c(310, 170, 130, 95, 80, 65, 55, 50, 45)
benford <- chisq.test(digits, p = log10(1 + 1 / (1:9)))
cat("benford", benford$statistic, benford$p.value, "\n")
