import capture from './capture.json';
import har from './har.json';
import popup from './popup.json';
import problems from './problems.json';
import storage from './storage.json';
import selection from './selection.json';
import viewer from './viewer.json';
import workbench from './workbench.json';

export const english = {
  ...capture,
  ...popup,
  ...problems,
  ...har,
  ...storage,
  ...selection,
  ...viewer,
  ...workbench,
};
