// What only a host with a disk of its own can do for Files.
import { basename } from 'node:path';
import { shell } from 'electron';
import type { HandlersFor } from '../../shared/app/contract';
import type { FilesHandlers } from '../../shared/app/files/files-handlers';
import { UserError } from '../../shared/failure';
import { isSameFile, statIfPresent } from '../jobs/job-input';
import type { Dialogs } from './dialogs';
import { expectPresent, usualPath } from './job-runner';
import type { SettingsStore } from './settings';

export function diskHandlers(
  files: FilesHandlers<string>,
  dialogs: Dialogs,
  settings: SettingsStore,
): HandlersFor<'disk'> {
  return {
    'disk:choose-folder': async () =>
      files.add(await dialogs.open({ title: 'Compress a folder', properties: ['openDirectory'] })),
    'disk:pack-last-added': () => files.addArchive(files.lastAdded),
    'disk:reveal': async ({ id }) => {
      const { output, sources } = files.jobs.get(id);
      const path = output?.file ?? sources[0];
      await expectPresent(path);
      shell.showItemInFolder(path);
    },
    'disk:save-as': async ({ id }) => {
      const entry = files.jobs.get(id);
      const path = await dialogs.save('Save as', basename(usualPath(entry)));
      if (!path) return;
      const [chosen, ...own] = await Promise.all(
        [path, ...entry.sources, entry.output?.file ?? entry.sources[0]].map(statIfPresent),
      );
      if (chosen && own.some((stats) => stats && isSameFile(stats, chosen)))
        throw new UserError(
          'same-file',
          `${basename(path)} is this job's own source or result. Choose another name.`,
        );
      files.jobs.saveAs(id, path);
    },
    'disk:choose-output-folder': async () => {
      const [outputFolder] = await dialogs.open({
        title: 'Save results in',
        properties: ['openDirectory', 'createDirectory'],
      });
      if (outputFolder) settings.update({ outputFolder });
    },
    'disk:reset-output-folder': () => settings.update({ outputFolder: null }),
  };
}
