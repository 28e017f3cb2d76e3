export const CHANNEL = 'ambit_events'
/** The first key of each advisory lock: the bytes of "ambt". The second is a store's id, or 0 for migrations. */
export const LOCK_SPACE = 1634558580

/** The statements that lead to each version of the schema, from 1. Those of a released version never change. */
export const MIGRATIONS: readonly (readonly string[])[] = [
  [
    `create table ambit.stores (
      id integer generated always as identity primary key,
      name text collate "C" not null unique
    )`,
    // The data is text, since jsonb takes no NUL and changes the order of keys.
    `create table ambit.events (
      position bigint not null,
      version bigint not null,
      dataversion bigint not null,
      time timestamptz(3) not null,
      store integer not null,
      id text collate "C" not null,
      source text not null,
      subject text collate "C" not null,
      type text collate "C" not null,
      actor text,
      correlationid text collate "C" not null,
      causationid text collate "C",
      predecessorhash text,
      hash text not null,
      signature text,
      data text not null,
      primary key (store, position)
    )`,
    'create unique index events_by_id on ambit.events (store, id)',
    'create unique index events_by_subject on ambit.events (store, subject, version)',
    'create index events_by_type on ambit.events (store, type, position)',
    'create index events_by_correlation on ambit.events (store, correlationid, position)',
    'create index events_by_cause on ambit.events (store, causationid, position) where causationid is not null',
    `create table ambit.subjects (
      version bigint not null,
      time timestamptz(3) not null,
      store integer not null,
      deleted boolean not null,
      subject text collate "C" not null,
      hash text not null,
      primary key (store, subject)
    ) with (fillfactor = 80)`,
    `create table ambit.records (
      store integer not null,
      key text collate "C" not null,
      revision text not null,
      value text not null,
      primary key (store, key)
    ) with (fillfactor = 80)`,
    `create table ambit.schemas (
      store integer not null,
      type text collate "C" not null,
      schema text not null,
      primary key (store, type)
    )`,
    // The lock lasts until the commit. So positions become visible in their order, and no reader passes one by.
    // The SET clause confines set_config to the function, and leaves a caller's transaction its own timeout.
    `create function ambit.lock_store(store_id integer, timeout text) returns void
    language plpgsql set lock_timeout = 0 as $$
    begin
      perform set_config('lock_timeout', timeout, true);
      perform pg_advisory_xact_lock(1634558580, store_id);
    end $$`,
    // A whole write in one round trip. It gives the position before its events, or null if a condition fails, and
    // then leaves a caller's transaction usable. Plans are kept, so none may be made for tables that are still small.
    `create function ambit.commit_change(store_id integer, change jsonb, timeout text) returns bigint
    language plpgsql set lock_timeout = 0 set enable_seqscan = off set plan_cache_mode = force_generic_plan as $$
    declare
      last_position bigint := 0;
      item jsonb;
      ignored text := set_config('lock_timeout', timeout, true);
    begin
      if change ? 'ifHeads' or change ? 'ifLast' then
        if not pg_try_advisory_xact_lock(1634558580, store_id) then
          perform pg_advisory_xact_lock(1634558580, store_id);
        end if;
        select coalesce((select position from ambit.events where store = store_id order by position desc limit 1), 0)
        into last_position
        where not exists (
          select from jsonb_array_elements(change -> 'ifHeads') as head
          where head ->> 'hash' is distinct from
            (select hash from ambit.subjects where store = store_id and subject = head ->> 'subject')
        ) and not exists (
          select from jsonb_array_elements_text(change -> 'ifNoSchema') as name
          where (select true from ambit.schemas where store = store_id and type = name)
        );
        if not found or last_position <> (change ->> 'ifLast')::bigint then return null; end if;
      end if;

      -- Records need no more than locks of their own rows. One that must be absent is held by a stand-in.
      if change ? 'ifRecords' then
        for item in select value from jsonb_array_elements(change -> 'ifRecords') order by value ->> 'key' loop
          if item ->> 'revision' is null then
            insert into ambit.records values (store_id, item ->> 'key', '', 'null') on conflict do nothing;
            if not found then raise sqlstate 'AM001'; end if;
            delete from ambit.records where store = store_id and key = item ->> 'key';
          else
            perform from ambit.records
            where store = store_id and key = item ->> 'key' and revision = item ->> 'revision' for update;
            if not found then raise sqlstate 'AM001'; end if;
          end if;
        end loop;
      end if;
      if change ? 'remove' then
        delete from ambit.records
        where store = store_id and key = any (array(select jsonb_array_elements_text(change -> 'remove')));
      end if;
      if change ? 'put' then
        insert into ambit.records
        select store_id, key, revision, value
        from jsonb_to_recordset(change -> 'put') as put (key text, revision text, value text) order by key
        on conflict (store, key) do update set revision = excluded.revision, value = excluded.value;
      end if;

      if change ? 'schema' then
        insert into ambit.schemas values (store_id, change #>> '{schema,type}', change #>> '{schema,schema}');
      end if;
      if change ? 'erase' then
        delete from ambit.events where store = store_id and subject = change ->> 'erase';
      end if;
      if change ? 'events' then
        insert into ambit.events
        select last_position + ordinality, version, dataversion, time, store_id, id, source, subject, type, actor,
          correlationid, causationid, predecessorhash, hash, signature, data
        from jsonb_populate_recordset(null::ambit.events, change -> 'events') with ordinality;
        insert into ambit.subjects
        select version, time, store_id, deleted, subject, hash
        from jsonb_populate_recordset(null::ambit.subjects, change -> 'heads')
        on conflict (store, subject) do update
        set version = excluded.version, time = excluded.time, deleted = excluded.deleted, hash = excluded.hash;
        perform pg_notify('${CHANNEL}', store_id::text);
      end if;
      return last_position;
    exception
      when sqlstate 'AM001' then return null;
      when unique_violation then
        get stacked diagnostics ignored = constraint_name;
        if ignored = 'events_by_id' then return null; end if;
        raise;
    end $$`,
  ],
]
