# Writes the R files in this folder from ../cases/plain.csv. Run it here: Rscript make.R
plain <- read.csv("../cases/plain.csv")
x <- as.matrix(plain[-1])
y <- plain$y
n <- nrow(plain)

saveRDS(plain, "frame-gzip.rds")
saveRDS(plain, "frame-bzip2.rds", compress = "bzip2")
saveRDS(plain, "frame-xz.rds", compress = "xz")
save(plain, file = "frame-version2.rda", version = 2, compress = FALSE)
saveRDS(as.matrix(plain), "matrix.rds")
saveRDS(data.frame(y, x = I(x)), "matrix-column.rds")
saveRDS(list(x = x, outcomes = data.frame(y)), "list.rds")
saveRDS(plain, "ascii.rds", ascii = TRUE)

kinds <- data.frame(
  y, counter = seq_len(n), falling = as.numeric(n:1), sorted = sort(y), flag = y > 0,
  site = factor(rep(c("10", "20"), length.out = n)), label = as.character(seq_len(n)),
  day = as.Date("2020-01-01") + seq_len(n), gap = c(1L, NA, seq_len(n - 2))
)
kinds[[iconv("größe", "UTF-8", "latin1")]] <- y
# bit64 keeps a whole number in the bits of a double.
kinds$big <- structure(seq_len(n) * 2^-1074, class = "integer64")
saveRDS(kinds, "kinds.rds", compress = FALSE)

helper <- compiler::cmpfun(function(v, k = 2) {
  for (i in seq_len(k)) v <- sapply(v, function(u) u + i)
  v
})
model <- y ~ x
store <- new.env()
store$self <- store
setClass("Box", representation(content = "numeric"))
box <- new("Box", content = 1)
cube <- array(1:8, c(2, 2, 2))
odd <- list(1i, as.raw(1), sum, asNamespace("stats"), new("externalptr"))
save(helper, model, store, box, cube, odd, x, y, file = "workspace.RData", compress = FALSE)
saveRDS(box, "s4.rds")
saveRDS(list(y = 1:2e9), "long-sequence.rds")
