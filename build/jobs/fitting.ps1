# Ranking distributions, and simulated p-values that fit every replicate afresh.

# Each of 100 values, with the counts of a negative binomial distribution.
bash -c 'discreterv sample --dist negative-binomial --successes 2 --probability 0.05 --max 99 -n 1e5 --counts --seed 1 > values-100.csv'
Measure-Shell discreterv job-fit-100-values 'discreterv fit values-100.csv --seed 1 --threads 1' -Repeats 3
Measure-Shell scipy-import job-fit-100-values "$python -c 'import scipy.stats'"

bash -c 'discreterv sample --dist zipf --exponent 1.5 -n 1e4 --counts --seed 1 > zipf.csv'
Measure-Shell discreterv job-refit-zipf-ks 'discreterv test zipf.csv --dist zipf --test ks --simulate 999 --seed 1 --threads 1' -Runs 2

bash -c 'discreterv sample --dist negative-binomial --successes 3 --probability 0.3 -n 1000 --counts --seed 1 > spread.csv'
Measure-Shell discreterv job-refit-negative-binomial -Runs 2 (
    'discreterv test spread.csv --dist negative-binomial --simulate 10000 --seed 1 --threads 1')
