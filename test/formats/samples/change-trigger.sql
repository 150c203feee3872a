CREATE OR REPLACE FUNCTION public.rowbound_notify()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$ begin perform pg_catalog.pg_notify('rowbound', json_build_object('version', 1, 'schema', tg_table_schema, 'name', tg_table_name, 'transaction', txid_current()::text)::text); return null; end $function$;
CREATE TRIGGER rowbound_notify AFTER INSERT OR DELETE OR UPDATE OR TRUNCATE ON public.notes FOR EACH STATEMENT EXECUTE FUNCTION rowbound_notify();
