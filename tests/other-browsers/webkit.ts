import { mkdirSync, writeFileSync } from 'node:fs';
import { Builder, By } from 'selenium-webdriver';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { PHONE, type StartEngine } from './engine';

/** WebKitGTK's MiniBrowser, over WebDriver. It needs a display, and keeps its storage in memory. */
export const startWebKit: StartEngine = async (folder) => {
  // Otherwise the toolbar keeps the window wider than a phone.
  mkdirSync(`${folder}/gtk-3.0`);
  writeFileSync(`${folder}/gtk-3.0/gtk.css`, '* { min-width: 0; padding: 0; margin: 0 }');
  const port = await findFreePort('127.0.0.1');
  const service = new DriverService('/usr/bin/WebKitWebDriver', {
    port,
    loopback: true,
    args: [`--port=${port}`],
    env: { ...process.env, HOME: folder, XDG_CONFIG_HOME: folder },
  });
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start())
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build();
  await driver.manage().window().setRect(PHONE);
  return {
    goto: (url) => driver.get(url),
    evaluate: (run, argument) => driver.executeScript(run, argument),
    click: (xpath) => driver.findElement(By.xpath(xpath)).click(),
    chooseFile: (path) => driver.findElement(By.css('input[type=file]')).sendKeys(path),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
    close: () => driver.quit().finally(() => service.kill()),
  };
};
