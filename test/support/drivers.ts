import { type Driver, memory } from "@rowbound/core";
import { remoteDriver } from "./remote-driver.ts";
import { sqlDrivers } from "./sql-drivers.ts";

/** An empty database, with a driver for it. */
export interface TestDatabase {
  readonly driver: Driver;
  /** Changes the schema, where `driver` may not. */
  readonly admin?: Driver;
  /** A second connection to the same data. */
  another(): Driver | Promise<Driver>;
  dispose(): void | Promise<void>;
}

export interface TestDriver {
  readonly name: string;
  create(): Promise<TestDatabase>;
}

export const memoryDriver: TestDriver = {
  name: "memory",
  async create() {
    const driver = memory();
    return { driver, another: driver.another, dispose: driver.close };
  },
};

export { remoteDriver };

/** Every driver, for tests that must pass on all of them. */
export const drivers: readonly TestDriver[] = [memoryDriver, ...sqlDrivers, remoteDriver];
