export * from './behaviour.jsx';
export * from './cycle.jsx';
export * from './paint.jsx';
export * from './scaling.jsx';
