import * as p from 'tracked-params/tanstack-table';
import { open } from './open.mjs';

declare const data: { count: number; hidden: string[] } | undefined;

export const plain = p.tableSchema();
export const users = p.tableSchema({ columns: { name: 'text', age: 'range' }, hidden: [] });
export const keyed = p.tableSchema({ columns: { name: plain.q, age: 'range' } });
export const optional = p.tableSchema({ pageSize: data?.count, hidden: data?.hidden });
export const parts = open(keyed);

export const useTable = () => open(p.useTableParams({ schema: users, rowCount: data?.count }));
