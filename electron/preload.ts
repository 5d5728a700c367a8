import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from './channels';
import type { AppEvent, Bridge } from '../shared/app/contract';

const bridge: Bridge = {
  request: (name, payload) => ipcRenderer.invoke(CHANNELS.request, name, payload),
  async drop(files, intent = 'files') {
    // A File that a page made up, or that exists only in another program, has no path.
    const paths = files.map((file) => webUtils.getPathForFile(file as File)).filter((path) => path !== '');
    await ipcRenderer.invoke(CHANNELS.drop, { paths, intent });
    return files.length - paths.length;
  },
  listen(listener) {
    ipcRenderer.on(CHANNELS.event, (_event, announced: AppEvent) => listener(announced));
  },
};

contextBridge.exposeInMainWorld('workbench', bridge);
