# Fits the peers' models with gnm and glm, the engines of StMoMo, and prints each one's terms and its time.
# Rscript benchmarks/peers_baseline.R [FILE.csv], with columns year, age, deaths, exposure.
# With no file it makes the counts that PeersTest makes.
suppressMessages(library(gnm))
file <- commandArgs(TRUE)
if (length(file)) d <- read.csv(file) else {
  d <- expand.grid(age = 60:79, year = 2000:2011)
  d$exposure <- 20000 - 500 * (d$age - 60)
  rate <- with(d, exp(-10.5 + 0.1 * age - (0.03 - 0.001 * (age - 60)) * (year - 2000) + 0.04 * sin(year)))
  d$deaths <- with(d, round(exposure * rate * (1 + 0.05 * sin(age * year) + 0.05 * cos((year - age) / 3))))
  d <- d[!(d$age == 63 & d$year == 2004), ]
  d$deaths[d$age == 61 & d$year == 2007] <- 0
}
d <- transform(d, x = factor(age), t = factor(year), c = factor(year - age), centred = age - mean(unique(age)))
show <- function(model, term, names, values) cat(sprintf("%s,%s,%s,%.10g\n", model, term, names, values), sep = "")
timed <- function(model, fit) { seconds <- system.time(fit)[["elapsed"]]; show(model, "seconds", "", seconds); fit }

set.seed(1)
lc <- timed("poisson-lee-carter", suppressWarnings(gnm(deaths ~ -1 + x + Mult(x, t), offset = log(exposure),
  family = poisson, data = d, verbose = FALSE)))
ages <- nlevels(d$x)
a <- coef(lc)[1:ages]; b <- coef(lc)[ages + 1:ages]; k <- coef(lc)[-(1:(2 * ages))]
show("poisson-lee-carter", "a", levels(d$x), a + b * mean(k))
show("poisson-lee-carter", "b", levels(d$x), b / sum(b))
show("poisson-lee-carter", "k", levels(d$t), (k - mean(k)) * sum(b))

cbd <- timed("cbd", suppressWarnings(gnm(deaths / (exposure + deaths / 2) ~ -1 + t + t:centred,
  weights = exposure + deaths / 2, family = binomial, data = d)))
show("cbd", rep(c("k1", "k2"), each = nlevels(d$t)), levels(d$t), coef(cbd))

apc <- timed("apc", suppressWarnings(gnm(deaths ~ -1 + x + t + c, offset = log(exposure), family = poisson, data = d)))
effect <- function(name) { v <- coef(apc)[paste0(name, levels(d[[name]]))]; ifelse(is.na(v), 0, v) }
value <- function(name) as.numeric(levels(d[[name]]))
line <- coef(lm(effect("c") ~ value("c")))
k <- effect("t") + line[1] + line[2] * value("t")
show("apc", "a", levels(d$x), effect("x") - line[2] * value("x") + mean(k))
show("apc", "k", levels(d$t), k - mean(k))
show("apc", "g", levels(d$c), effect("c") - line[1] - line[2] * value("c"))
