export { generate as run } from '../../tools/code/generate';
