CREATE TABLE "specimens" (
  "id" INTEGER not null,
  "name" VARCHAR(40) not null,
  "state" ENUM TEXT not null default 'fresh' constraint "rowbound_enum_state" check ("state" in ('fresh', 'dried')),
  "code" UUID,
  "count" INTEGER,
  "weight" REAL,
  "price" DECIMAL(10,2),
  "rare" BOOLEAN,
  "found" DATE,
  "hour" TIME,
  "zoned" TIMETZ,
  "logged" DATETIME,
  "seen" TIMESTAMPTZ,
  "age" INTERVAL,
  "photo" BLOB,
  "facts" JSON TEXT,
  "labels" ARRAY OF TEXT,
  "secret" TEXT,
  primary key ("id"),
  unique ("name")
);
insert into "specimens" values (1, 'Fern', 'fresh', '0b9c5e0e-6f0a-4c1b-9d55-3a1f2b7c8d90', 9007199254740993, 0.1, 12.5, 1, '2026-01-31', '12:30:00', '12:30:00+02:00', '2026-01-31 12:00:00', '2026-01-31 11:00:00.123456', 'P1DT2H', X'00FF10', '{"leaves":3}', '["a",null]', 'old');
insert into "specimens" values (2, 'Moss', 'dried', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
CREATE TABLE "notes" (
  "id" INTEGER not null,
  "specimen_id" INTEGER not null,
  "text" TEXT not null,
  primary key ("id"),
  foreign key ("specimen_id") references "specimens" ("id") on delete cascade on update no action deferrable
);
insert into "notes" values (1, 1, 'Pressed');
insert into "notes" values (2, 1, 'Torn');
