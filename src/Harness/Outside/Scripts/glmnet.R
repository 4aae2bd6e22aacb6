# glmnet as an outside solver of slog; docs/outside-solvers.md has the protocol.
suppressPackageStartupMessages(library(glmnet))
glmnet.control(fdev = 0, devmax = 1) # never leave the path early
unlink(tempdir(), recursive = TRUE) # R would leave it behind when it is killed

input <- file("stdin", "rb")
read_doubles <- function(count) readBin(input, "double", count, endian = "little")

say <- function(...) {
  cat(paste(c(...), collapse = " "), "\n", sep = "")
  flush(stdout())
}

# Evenly spaced in logarithm. That never reaches zero, so a path to zero jumps there at its end, as cd-path does.
penalties <- function(first, last, count) {
  if (last >= first || !is.finite(first)) {
    return(last)
  }
  path <- exp(seq(log(first), log(if (last > 0) last else first * 1e-4), length.out = count))
  c(path[-count], last)
}

fit_path <- function(x, y, lambda, lambda2, limit, settings) {
  # glmnet divides y by its spread before it applies the ridge term, so it gets a y of spread 1.
  n <- nrow(x)
  spread <- sqrt(mean(y^2))
  if (spread > 0) y <- y / spread else spread <- 1
  l1 <- lambda / (n * spread)
  l2 <- lambda2 / n
  alpha <- if (l2 > 0) l1 / (l1 + l2) else 1
  path <- penalties(max(abs(crossprod(x, y))) / (n * alpha), l1 + l2, as.integer(settings[["length"]]))
  threshold <- as.numeric(settings[["threshold"]])
  invisible(gc(full = FALSE))

  started <- Sys.time()
  fit <- glmnet(x, y,
    alpha = alpha, lambda = path, thresh = threshold, maxit = min(limit, .Machine$integer.max),
    standardize = FALSE, intercept = FALSE
  )
  seconds <- as.numeric(Sys.time()) - as.numeric(started)

  status <- if (fit$jerr == 0) "converged" else if (fit$jerr > -10000) "iteration_limit" else "stalled"
  c(status, sprintf("%.17g", c(fit$npasses, seconds, spread * fit$beta[, ncol(fit$beta)])))
}

say("ready glmnet", packageDescription("glmnet")$Version, "on R", as.character(getRversion()))
while (length(header <- read_doubles(7)) == 7) {
  n <- header[2]
  p <- header[3]
  pairs <- strsplit(strsplit(rawToChar(readBin(input, "raw", header[7])), " ")[[1]], "=")
  settings <- setNames(lapply(pairs, `[`, 2), sapply(pairs, `[`, 1))
  x <- read_doubles(n * p)
  dim(x) <- c(n, p)
  y <- read_doubles(n)
  read_doubles(p) # the groups, which glmnet has no use for

  reply <- tryCatch(
    suppressWarnings(fit_path(x, y, header[4], header[5], header[6], settings)),
    error = function(error) c("failed glmnet:", gsub("\\s+", " ", conditionMessage(error)))
  )
  say(sprintf("%.0f", header[1]), reply)
}
