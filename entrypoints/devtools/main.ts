import { offerRecorder, recallPreserveLog } from '@/lib/network/panel-link';
import { Recorder } from '@/lib/network/recorder';
import { watchNetwork } from '@/lib/network/watch-network';

const recorder = new Recorder();
recorder.preserveLog = recallPreserveLog();
const setShown = watchNetwork(recorder);

chrome.devtools.panels.create('JSON', '', 'panel.html', (panel) => {
  panel.onShown.addListener((panelWindow) => {
    offerRecorder(panelWindow, recorder);
    setShown(true);
  });
  panel.onHidden.addListener(() => setShown(false));
});
