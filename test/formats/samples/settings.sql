CREATE TABLE "rowbound_settings" (
  "app" TEXT not null,
  "data" TEXT not null,
  primary key ("app")
);
insert into "rowbound_settings" values ('herbarium', '{"format":"rowbound-settings","version":1,"encoding":1,"appVersion":3,"values":{"branch":"Süd","last":{"$":"bigint","v":"1180591620717411303424"},"days":[6,7]}}');
