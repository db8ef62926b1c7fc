/** Whether a property can be replaced. On an object that its owner has frozen or sealed, none can. */
export const canRedefine = (target: object, name: PropertyKey): boolean =>
  Object.getOwnPropertyDescriptor(target, name)?.configurable ?? Object.isExtensible(target);
