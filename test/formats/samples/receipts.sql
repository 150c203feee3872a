CREATE TABLE "receipts" (
  "id" TEXT not null,
  "fingerprint" TEXT not null,
  "answer" TEXT not null,
  "saved_at" INTEGER not null,
  primary key ("id")
);
insert into "receipts" values ('2dcbc157813b35d72cb7aed02f7e45f95f7be6a5bb1b31943b68d8c674ff02f3', 'ee7f154de9ba2e725e85aef472f906a3785b66193f7c5f5efcaf9610de66e94c', '{"protocol":1,"body":{"ok":true,"steps":[{"count":1,"row":[3,"fresh"]},{"count":1,"row":[3,3,"Grey"]},{"count":1,"row":[1,1,"Mounted"]},{"count":1},{"count":2}]}}', 1797846684189);
