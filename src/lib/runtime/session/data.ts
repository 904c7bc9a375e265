export { default as data } from 'virtual:heartwood/data';
