CREATE TABLE "customers" (
  "id" INTEGER not null,
  "name" VARCHAR(80) not null,
  "email" VARCHAR(120),
  "street" VARCHAR(80),
  "city" VARCHAR(40) not null,
  "credit_limit" DECIMAL(10,2) not null default 2000,
  "notes" TEXT,
  primary key ("id"),
  unique ("name")
);
CREATE TABLE "products" (
  "id" INTEGER not null,
  "code" VARCHAR(12) not null,
  "name" VARCHAR(80) not null,
  "price" DECIMAL(10,2) not null,
  "discontinued" BOOLEAN not null default 0,
  "description" TEXT,
  "image" BLOB,
  primary key ("id"),
  unique ("code")
);
CREATE TABLE "tags" (
  "id" INTEGER not null,
  "name" VARCHAR(30) not null,
  primary key ("id"),
  unique ("name")
);
CREATE TABLE "product_tags" (
  "product_id" INTEGER not null,
  "tag_id" INTEGER not null,
  primary key ("product_id", "tag_id"),
  foreign key ("product_id") references "products" ("id") on delete cascade on update no action deferrable,
  foreign key ("tag_id") references "tags" ("id") on delete cascade on update no action deferrable
);
CREATE TABLE "orders" (
  "id" INTEGER not null,
  "customer_id" INTEGER not null,
  "date" DATE not null,
  "status" ENUM TEXT not null constraint "rowbound_enum_status" check ("status" in ('Open', 'Shipped', 'Paid')),
  "notes" TEXT,
  "tax_rate" DECIMAL(4,3) not null,
  "subtotal" DECIMAL(10,2) not null,
  "tax" DECIMAL(10,2) not null,
  "total" DECIMAL(10,2) not null,
  primary key ("id"),
  foreign key ("customer_id") references "customers" ("id") on delete no action on update no action deferrable
);
CREATE TABLE "order_lines" (
  "id" INTEGER not null,
  "order_id" INTEGER not null,
  "product_id" INTEGER not null,
  "quantity" INTEGER not null,
  "price" DECIMAL(10,2) not null,
  "discount" DECIMAL(4,3) not null,
  "amount" DECIMAL(10,2) not null,
  primary key ("id"),
  foreign key ("order_id") references "orders" ("id") on delete cascade on update no action deferrable,
  foreign key ("product_id") references "products" ("id") on delete no action on update no action deferrable
);
CREATE TABLE "data_version" (
  "id" BIGINT not null,
  "version" INTEGER not null,
  primary key ("id")
);
insert into "customers" values (1, 'Alderwick Bakery', 'orders@alderwick.example', '61 Orchard Row', 'Waterford', 3000, NULL);
insert into "products" values (1, 'MUG-COB', 'Mug, cobalt', 13, 0, 'Wheel-thrown stoneware.', X'89504E47');
insert into "tags" values (1, 'Tableware');
insert into "product_tags" values (1, 1);
insert into "orders" values (1001, 1, '2026-01-05', 'Shipped', 'Side door.', 0.2, 23.4, 4.68, 28.08);
insert into "order_lines" values (1, 1001, 1, 2, 13, 0.1, 23.4);
insert into "data_version" values (1, 1);
