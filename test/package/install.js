// Builds, packs and installs the package once, for all the tests of this folder.
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { newFolder } from '../../scripts/new-folder.js';
import { pack } from '../../scripts/pack.js';
import { installApp } from './consumer.js';

export default function install(project) {
  const tarball = pack();
  const app = newFolder();
  installApp(tarball, app);
  project.provide('installed', { tarball, app });
  return () => [dirname(tarball), app].forEach((folder) => rmSync(folder, { recursive: true }));
}
