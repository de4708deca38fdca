export const set = (path, value, was) => ({ op: "set", path, value, was });
export const add = (path, rowId) => ({ op: "add", path, rowId });
export const remove = (path, rowId, was) => ({ op: "remove", path, rowId, was });
