# The roughness factorial in base R: the same model, its ANOVA, and six PNGs of 1600 x 1000.
runs <- read.csv(commandArgs(TRUE)[1])
code <- function(x) (2 * x - max(x) - min(x)) / (max(x) - min(x))
d <- data.frame(vf = code(runs[[4]]), N = code(runs[[5]]), ap = code(runs[[6]]), Ra = rowMeans(runs[7:9]))
fit <- lm(Ra ~ vf * N * ap, d)
effects <- 2 * coef(fit)[-1]
stopifnot(abs(effects[["vf"]] - 1.30667) < 1e-5)
print(summary(fit))
print(anova(fit))

dir.create("r", showWarnings = FALSE)
draw <- function(name, plot) {
  png(file.path("r", paste0(name, ".png")), 1600, 1000, res = 150)
  plot
  invisible(dev.off())
}
sizes <- sort(abs(effects))
grid <- seq(-1, 1, length.out = 31)
surface <- matrix(predict(fit, expand.grid(vf = grid, N = grid, ap = 0)), 31)
draw("pareto", barplot(sizes, horiz = TRUE, las = 1, xlab = "effect"))
draw("half-normal", plot(qnorm(0.5 + ppoints(7) / 2), sizes, xlab = "half-normal score"))
draw("main-effects", plot.design(Ra ~ factor(vf) + factor(N) + factor(ap), data = d))
draw("interactions", interaction.plot(d$vf, d$N, d$Ra))
draw("contour", filled.contour(grid, grid, surface))
draw("residuals", plot(fitted(fit), rstandard(fit)))
