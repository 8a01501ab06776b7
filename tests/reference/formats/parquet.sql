-- Writes the Parquet files of this folder. Run it here: duckdb < parquet.sql
create table t as select * from (values
    ('é', 3, -5::tinyint, 18446744073709551615::ubigint, 0.1::float, 1.024::double, -0.05::decimal(9, 2),
        123456789012345678901234567890.12::decimal(38, 2), true, date '1969-12-31', timestamp '1969-12-31 23:59:59.5',
        make_timestamp_ns(1700000000000000001), timestamptz '2024-03-01 12:00:00+00', time '09:00:00.25',
        'c4ca4238-a0b9-2382-0dcc-509a6f75849b'::uuid),
    ('b', 5, null, null, null, null, null, null, null, null, null, null, null, null, null),
    ('é', 2, 7, 0, 'nan', 2.048, 12, 0, false, date 'infinity', timestamp '2024-02-29', make_timestamp_ns(1700000000000000002),
        timestamptz '2024-03-01 12:00:01+00', time '23:59:59', '00000000-0000-0000-0000-000000000001'))
    v(item, count, tiny, huge, single, double, cents, wide, flag, day, moment, nanos, instant, clock, id);
copy t to 'types.parquet';
copy t to 'types-v2.parquet' (parquet_version v2, compression zstd);

-- Three row groups.
copy (select 'k' || (i % 3) as item, i as count from range(5000) r(i)) to 'groups.parquet'
    (row_group_size 2048, parquet_version v2, compression gzip);
copy (select 'a' as item, 3 as count, [1, 2] as tags, {x: 1} as point, '\xFF'::blob as bytes) to 'nested.parquet';
copy (select repeat('x', 100000) as item from range(2000)) to 'expands.parquet' (compression zstd, string_dictionary_page_size_limit 1000000);
