import capture from './capture.json';
import popup from './popup.json';
import problems from './problems.json';
import viewer from './viewer.json';

export const english = { ...capture, ...popup, ...problems, ...viewer };
