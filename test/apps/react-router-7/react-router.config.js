export default { basename: '/base', buildDirectory: 'build' };
